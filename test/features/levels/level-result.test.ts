import { expect, test } from 'vitest';
import { readLevels } from '../../../scripts/assets/levels';
import { LEVEL_COUNT } from '../../../src/save/levels';
import { createGame } from '../../support/factory';
import { linkOf } from '../../support/query';

const levels = readLevels();
const cutShort = { flaps: levels[0].flaps.filter((tick) => tick < 400) };
const sealsUpTo = (level) => ({ ...Array(level).fill(7) });
const buttonsOf = (game) => game.root.screen.buttons.map(({ label }) => label).sort();
const cheers = (game) => game.sounds.filter((name) => name === 'win' || name === 'medal');
const hasConfetti = (game) => game.root.screen.fireworks.children.length > 0;

/** `level` counts from 0. */
function atLevel(level, save = { seals: sealsUpTo(level) }) {
  const game = createGame({ save });
  game.open('levels');
  game.open('level', level);
  game.step(25);
  return game;
}

function fly(game, run) {
  game.tap();
  game.flap(run);
  while (game.screen === 'PlayScreen' || game.root.screen.isLocked) game.step();
}

test('the last level offers no next one, and a tap flies it again', () => {
  const last = LEVEL_COUNT - 1;
  const game = atLevel(last, { seals: sealsUpTo(LEVEL_COUNT) });
  fly(game, levels[last]);
  expect(game.words).toEqual(expect.arrayContaining(['Finished', 'Fly again']));
  expect(game.words.filter((text) => /next level/i.test(text))).toEqual([]);
  game.tap();
  expect(game.flight.course.pieces).toEqual(levels[last].course.pieces);
});

test("a level's page names it and what its seals ask for", () => {
  expect(atLevel(1).words).toEqual(expect.arrayContaining(['2  Drumbeat', 'Finish', 'All feathers', 'Every drum']));
  expect(atLevel(5).words).toContain('Max 33 flaps');
});

test('new seals get confetti, and a finish that wins none gets a chime', () => {
  const game = atLevel(0);
  fly(game, levels[0]);
  expect([cheers(game), hasConfetti(game), buttonsOf(game)]).toEqual([
    ['win'],
    true,
    ['again', 'back', 'map', 'share'],
  ]);
  expect(game.words.filter((text) => text.startsWith('Seals to win'))).toEqual([]);
  game.press('again');
  game.step(10);
  fly(game, levels[0]);
  expect([cheers(game), hasConfetti(game)]).toEqual([['win', 'medal'], false]);
});

test('with reduced motion new seals get no confetti', () => {
  const game = atLevel(0, { settings: { reducedMotion: true } });
  fly(game, levels[0]);
  expect([cheers(game), hasConfetti(game)]).toEqual([['win'], false]);
});

test('a finished level is shared as a course that a friend can fly, and the map is a press away', () => {
  const game = atLevel(0);
  fly(game, levels[0]);
  game.press('share');
  expect(linkOf(game.cards[0].query)).toMatchObject({ kind: 'made', run: { flaps: levels[0].flaps } });
  game.press('map');
  expect(game.screen).toBe('MapScreen');
});

test('the very seals that the next level asks for lead on to it', () => {
  const game = atLevel(5, { seals: { 0: 1, 1: 1, 2: 1, 3: 1 } });
  fly(game, levels[5]);
  expect(game.words).toContain('Next level');
});

test('a crash is not cheered, and offers practice, but no card and no next level', () => {
  const game = atLevel(0);
  fly(game, cutShort);
  expect([cheers(game), buttonsOf(game)]).toEqual([[], ['back', 'map', 'practice']]);
  expect(game.words.filter((text) => /next level/i.test(text))).toEqual([]);
});

test('practice can be begun again from the start, and ended', () => {
  const game = atLevel(0);
  game.press('practice');
  game.step(10);
  expect(buttonsOf(game)).toEqual(['back', 'leave']);
  fly(game, cutShort);
  expect(game.words).toContain('Fly from here');
  game.press('restart');
  game.step(10);
  expect([game.root.screen.race.player.tick, game.words.includes('Take off')]).toEqual([0, true]);
  game.press('leave');
  expect(game.words).toContain('1  First Flight');
});

test("the way back from a level's page is to the map", () => {
  const game = atLevel(0);
  const screens = ['back', 'back'].map((name) => game.press(name) ?? game.screen);
  expect(screens).toEqual(['MapScreen', 'TitleScreen']);
});
