import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { CardReader } from '../../src/formats/card-reader';
import { challengeQuery } from '../../src/formats/link';
import { parseQuery } from '../support/query';

const cardOf = (gates) => ({ scene: 1007, query: parseQuery(challengeQuery(flightOf('classic', 6, gates))) });
const [launch, later, another] = [1, 2, 3].map(cardOf);
let reader = new CardReader();
const opens = (options) => reader.read(options) !== undefined;

beforeEach(() => {
  vi.useFakeTimers();
  reader = new CardReader();
  reader.read(launch);
  reader.read(later);
});
afterEach(() => vi.useRealTimers());

function shareAndLeave() {
  reader.noteShare();
  vi.advanceTimersByTime(300);
  reader.noteLeaving();
  vi.advanceTimersByTime(60_000);
}

test.each([
  ["the launch's", launch],
  ['the latest', later],
  ["the launch's, with a foreign key", { ...launch, query: { from: 'x', ...launch.query } }],
])('a return from sharing that repeats %s query opens nothing, and the next tap on that card does', (_, repeated) => {
  shareAndLeave();
  expect([opens(repeated), opens(repeated)]).toEqual([false, true]);
});

test('another card opens straight after sharing', () => {
  shareAndLeave();
  expect(opens(another)).toBe(true);
});

test('a plain return from sharing leaves the next tap to open', () => {
  shareAndLeave();
  expect([opens({ scene: 1007, query: {} }), opens(launch)]).toEqual([false, true]);
});

test('a share that never hid the game, as on a PC, does not swallow a later tap', () => {
  reader.noteShare();
  vi.advanceTimersByTime(20_000);
  reader.noteLeaving();
  expect(opens(launch)).toBe(true);
});

test('nor does one that the player played on from, though a double tap on Share is not playing on', () => {
  const opensAfterPress = (ms) => {
    reader.noteShare();
    vi.advanceTimersByTime(ms);
    reader.notePress();
    reader.noteLeaving();
    return opens(launch);
  };
  expect([opensAfterPress(150), opensAfterPress(2000)]).toEqual([false, true]);
});

test("the list of recent games opens nothing, even with the launch's query after a later card", () => {
  expect([launch, later].map((card) => opens({ ...card, scene: 1089 }))).toEqual([false, false]);
});
