import { expect, test } from 'vitest';
import { planIntroductions } from '../../src/flying/introductions';
import { GROUND_Y, pixels, toPixels } from '../../src/rules/field';
import { Flight } from '../../src/rules/flight';
import { ListedCourse } from '../../src/rules/listed-course';
import { PIECE_KINDS } from '../../src/rules/pieces';
import { Profile } from '../../src/save/profile';
import made from '../fixtures/made-link.json';
import { createGame, memoryStorage } from '../support/factory';
import { atLevel, cutAt, flyToResult, levels, shownLabels, shownWords } from '../support/levels';
import { linkOf } from '../support/query';

const DRUM = 'Drum: helps you';
const LANTERN = 'Lantern: do not touch';
const isIntroduction = (text) => /: (helps you|do not touch|touch to take it)$/.test(text);

function wordsAfterTakeOff(game) {
  game.tap();
  game.step(30);
  return shownWords(game);
}

test('a new piece is introduced on the page, and under the ground until just after it has come', () => {
  const game = atLevel(2);
  expect(shownWords(game)).toContain(LANTERN);
  game.tap();
  game.flap(levels[2], 30);
  const { top } = shownLabels(game)
    .find(({ text }) => text === LANTERN)
    .parent.getBounds();
  expect(game.root.toLocal({ x: 0, y: top }).y).toBeGreaterThan(toPixels(GROUND_Y));
  game.flap(levels[2], 300);
  expect([shownWords(game).includes(LANTERN), game.storage.writes]).toEqual([false, 0]);
});

test("it is stored with the level's count, unless the flight was too short to read it", () => {
  const game = atLevel(1);
  flyToResult(game, { flaps: [0] });
  expect(game.storage.values.save.piecesMet).toBe(0);
  flyToResult(game, cutAt(1, 100));
  const { save } = game.storage.values;
  expect(save.piecesMet & (1 << PIECE_KINDS.indexOf('drum'))).not.toBe(0);
  expect(wordsAfterTakeOff(atLevel(1, { save }))).not.toContain(DRUM);
});

test('a seal on any level that has the piece counts as having met it', () => {
  const isSaid = (seals) => wordsAfterTakeOff(atLevel(1, { save: { seals } })).includes(DRUM);
  expect([isSaid({ 0: 7 }), isSaid({ 3: 1 })]).toEqual([true, false]);
});

test('a made course introduces its pieces once, and writes nothing to the save', () => {
  const game = createGame();
  const card = linkOf(made.query);
  game.root.receive(card);
  game.step(20);
  const first = shownWords(game).find(isIntroduction);
  flyToResult(game, card.run);
  expect(first).toBeDefined();
  expect([wordsAfterTakeOff(game).includes(first), game.storage.values.save]).toEqual([false, undefined]);
});

test('new pieces take turns, and one that comes too soon to be read about waits for the next of its kind', () => {
  const pieces = [
    ['drum', 1200],
    ['kite', 1300],
    ['carp', 1700],
    ['kite', 4000],
  ].map(([kind, x]) => ({ kind, x: pixels(x), y: pixels(400), size: 0 }));
  const flight = new Flight(new ListedCourse('spring', pieces), { flaps: [], isWhole: true });
  const plan = planIntroductions(new Profile(memoryStorage({})), flight);
  expect(plan.map(({ kind, from, until }) => [kind, toPixels(from), toPixels(until)])).toEqual([
    ['drum', 0, 966],
    ['carp', 966, 1616],
    ['kite', 2666, 3916],
  ]);
});
