import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { flightOf } from '../../../scripts/fairness/sample-run';
import { createGame } from '../../support/factory';

const TODAY = 20_807;
const run = flightOf('daily', TODAY, 2);

beforeEach(() => void vi.useFakeTimers({ now: Date.parse('2026-12-20T23:59:58+08:00') }));
afterEach(() => vi.useRealTimers());

function wordsAfterMidnight(game) {
  vi.setSystemTime(Date.parse('2026-12-21T00:00:02+08:00'));
  game.step(1);
  return game.words.join('|');
}

test("the daily screen turns to the new day's date and best", () => {
  const game = createGame({ save: { periods: { daily: { [TODAY]: 9 } } } });
  game.press('daily');
  expect(game.words.join('|')).toMatch(/Dec 20 +Best today 9/);
  expect(wordsAfterMidnight(game)).toMatch(/Dec 21 +One course/);
});

test("a friend's daily course says that it is no longer ranked", () => {
  const game = createGame();
  game.root.receive({ kind: 'challenge', run });
  game.step(15);
  expect(game.words.join()).not.toContain('not ranked');
  expect(wordsAfterMidnight(game)).toContain('not ranked');
});

test("yesterday's result names its day, and says that a tap flies the new course", () => {
  const game = createGame();
  game.fly(run, { day: TODAY });
  game.step(300);
  expect(game.words).toEqual(expect.arrayContaining([`Best today ${run.score}`, 'Fly again']));
  expect(wordsAfterMidnight(game)).toMatch(new RegExp(`Dec 20 +Best ${run.score}.*Fly today's course`));
});
