import { expect, test } from 'vitest';
import { DEVICES } from '../../../scripts/simulator/devices';
import { currentRules } from '../../../src/rules/versions';
import { createGame } from '../../support/factory';
import { press } from '../../support/touches';

const six = { ...['1.A', '1.B', '1.C', '1.D', '1.AAAlk', '1.BAAlk'] };
/** A blank course with one feather added. */
const NEW_DRAFT = `${currentRules().version}.AGAkm`;
const stored = (game) => game.storage.values.save.drafts;
const without = (...slots) => Object.fromEntries(Object.entries(six).filter(([slot]) => !slots.includes(Number(slot))));

function inList(drafts) {
  const game = createGame({ device: DEVICES.small, save: { drafts } });
  press(game, 'together', 'maker');
  return game;
}

test.each([0, 1, 8])('any number of taps on a bin, %i frames apart, delete one draft and move no row', (frames) => {
  const game = inList(six);
  const [bin, last] = [game.positionOf('delete 2'), game.positionOf('draft 6')];
  for (let taps = 1; taps <= 6; taps++) {
    game.tap(bin);
    game.step(frames);
    expect(stored(game)).toEqual(taps === 1 ? six : without(1));
  }
  game.step();
  expect([game.positionOf('draft 6'), game.words.includes('Undo')]).toEqual([last, true]);
});

test('several deletions are undone in any order, each once', () => {
  const game = inList(six);
  press(game, 'delete 1', 'delete 1', 'delete 5', 'delete 5', 'delete 3', 'delete 3', 'undo 5');
  expect(stored(game)).toEqual(without(0, 2));
  const undo = game.positionOf('undo 3');
  game.tap(undo);
  game.tap(undo);
  press(game, 'undo 1');
  expect(stored(game)).toEqual(six);
});

test('a deletion is undone after the list has been left, and has filled', () => {
  const game = inList(six);
  press(game, 'delete 2', 'delete 2', 'new', 'blank', 'feather', 'back', 'back', 'maker', 'undo 2');
  expect(Object.values(stored(game)).sort()).toEqual([...Object.values(six), NEW_DRAFT].sort());
});

test('of two drafts that are alike, the one that was tapped is changed', () => {
  const game = inList({ 0: '1.A', 1: '1.B', 2: '1.A' });
  press(game, 'delete 3', 'delete 3');
  expect(stored(game)).toEqual({ 0: '1.A', 1: '1.B' });
  press(game, 'undo 3', 'draft 3', 'place', 'place');
  expect(stored(game)).toEqual({ 0: '1.A', 1: '1.B', 2: '1.C' });
});

test.each([0, 1, 2])('a save that is read after %i of four taps on a bin loses none of its drafts', (tapsBefore) => {
  const game = inList({});
  const { profile } = game.root.services;
  Object.assign(game.storage, { readFails: true, values: { save: { drafts: six } } });
  profile.hasRead = false;
  press(game, 'new', 'blank', 'feather', 'back');
  const bin = game.positionOf('delete 1');
  for (let taps = 0; taps < 4; taps++) {
    if (taps === tapsBefore) {
      game.storage.readFails = false;
      profile.write();
      game.step();
    }
    game.tap(bin);
    game.step();
  }
  expect(stored(game)).toEqual(six);
  press(game, 'undo 1');
  expect(stored(game)).toEqual({ ...six, 6: NEW_DRAFT });
});
