import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { runToText } from '../../src/formats/run-text';
import { VERSION_1 } from '../../src/rules/versions';
import { LEVEL_COUNT } from '../../src/save/levels';
import { bestRun, cloudScores, withFlight } from '../../src/save/records';
import { newSave } from '../../src/save/save';
import { dailyStreak, longestDailyStreak } from '../../src/save/streaks';
import { ACHIEVEMENTS, achievementCount, BIRDS, chosenBird, newlyReached } from '../../src/save/unlocks';
import { flown } from '../support/factory';

const MONDAY = 20_808;

function after(save, mode, gates, day = MONDAY, isRanked = true) {
  const seed = mode === 'daily' ? day : 4;
  return withFlight(save, flown(flightOf(mode, seed, gates, VERSION_1), { day, isRanked }));
}
const dailyOn = (...days) => days.reduce((save, day) => after(save, 'daily', 1, day), newSave());

test('a record keeps its ghost, and a worse run changes only the totals', () => {
  const save = after(after(newSave(), 'classic', 8), 'classic', 3);
  expect([save.best.classic, save.totals.flights, save.totals.gates]).toEqual([8, 2, 11]);
  expect(runToText(bestRun(save, 'classic', MONDAY))).toBe(runToText(flightOf('classic', 4, 8, VERSION_1)));
});

test('a known course counts in the totals, and in no record or ranking', () => {
  const save = after(newSave(), 'classic', 8, MONDAY, false);
  expect([save.totals.gates, save.best.classic, save.ghosts, cloudScores(save, MONDAY)]).toEqual([8, 0, {}, []]);
});

test("Sunday's score is last week's on Monday, and still the all-time best", () => {
  const save = after(after(newSave(), 'classic', 8, MONDAY - 1), 'classic', 3);
  expect(cloudScores(save, MONDAY)).toEqual([{ mode: 'classic', best: 8, period: 2973, periodBest: 3 }]);
});

test("the daily course enters today's ranking and no other", () => {
  const save = after(newSave(), 'daily', 1);
  expect(cloudScores(save, MONDAY)).toEqual([{ mode: 'daily', best: 0, period: MONDAY, periodBest: save.best.daily }]);
});

test('a streak stands until a whole day is missed', () => {
  const save = dailyOn(100, 101, 102, 104, 105);
  expect([102, 103, 105, 106, 107].map((day) => dailyStreak(save, day))).toEqual([3, 3, 2, 2, 0]);
  expect(longestDailyStreak(save)).toBe(3);
});

test('playing with the clock a year out, either way, destroys no streak, score or ghost', () => {
  const save = dailyOn(1000, 1001, 1366, 635, 1002);
  expect(dailyStreak(save, 1002)).toBe(3);
  expect(runToText(bestRun(save, 'daily', 1001))).toBe(runToText(flightOf('daily', 1001, 1, VERSION_1)));
});

test('only the ghosts of the last seven days flown are kept', () => {
  expect(Object.keys(dailyOn(9, 8, 7, 6, 5, 4, 3, 2, 1).ghosts)).toEqual(
    [7, 6, 5, 4, 3, 2, 1].map((day) => `daily-${day}`),
  );
});

test('a first good run earns its achievements and a bird, once', () => {
  const save = after(after(newSave(), 'classic', 10), 'seasons', 10);
  expect(newlyReached(ACHIEVEMENTS, newSave(), save).map(({ word }) => word)).toEqual([
    'goalGates',
    'goalClassic',
    'goalSummer',
  ]);
  expect(newlyReached(BIRDS, newSave(), save).map(({ name }) => name)).toEqual(['swallow']);
  expect(newlyReached(BIRDS, save, after(save, 'classic', 10))).toEqual([]);
});

test('play alone earns every bird, and every achievement but those of the maker and friends', () => {
  let save = after(dailyOn(...Array(30).keys()), 'classic', 40);
  for (let flights = 0; flights < 46; flights++) save = after(save, 'seasons', 80);
  // The search keeps clear of the lips, so it has no near misses to show.
  save.totals.nearMisses = 25;
  // The levels' own proof shows that every seal can be won.
  for (let level = 0; level < LEVEL_COUNT; level++) save.seals[level] = 7;
  expect([achievementCount(save), newlyReached(BIRDS, newSave(), save).length]).toEqual([
    ACHIEVEMENTS.length - 3,
    BIRDS.length - 1,
  ]);
});

test('an unknown bird flies as the first', () => {
  expect(chosenBird({ settings: { bird: 'dragon' } })).toBe('vermilion');
});
