import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { readSave } from '../../src/save/read-save';
import { bestRun, withFlight, withTotals } from '../../src/save/records';
import { newSave } from '../../src/save/save';
import { nextGoal } from '../../src/save/unlocks';
import { flown } from '../support/factory';

const after = (save, mode, gates, day = 100) => withFlight(save, flown(flightOf(mode, day, gates), { day }));

test('each flight adds to every total, and a shorter streak leaves the longest', () => {
  const flight = { gates: 7, flapsMade: 20, progress: { tick: 600 }, perfects: 4, nearMisses: 3, feathers: 2 };
  const save = [3, 1].reduce((before, longestStreak) => withTotals(before, { ...flight, longestStreak }), newSave());
  expect([save.totals, save.peaks.perfectStreak]).toEqual([
    { flights: 2, gates: 14, flaps: 40, ticks: 1200, perfects: 8, nearMisses: 6, feathers: 4 },
    3,
  ]);
});

test('Classic takes no one towards summer', () => {
  expect(['classic', 'seasons'].map((mode) => after(newSave(), mode, 2).peaks.journeyGates)).toEqual([0, 2]);
});

test('only the daily course counts as a try, and each day starts from one', () => {
  const save = ['daily', 'classic', 'daily'].reduce((before, mode) => after(before, mode, 1), newSave());
  expect([save.dailyTries, after(save, 'daily', 1, 101).dailyTries]).toEqual([
    { day: 100, count: 2 },
    { day: 101, count: 1 },
  ]);
});

test("more than a week of daily ghosts does not push out Classic's", () => {
  let save = after(newSave(), 'classic', 2);
  for (let day = 1; day <= 8; day++) save = after(save, 'daily', 1, day);
  expect(bestRun(save, 'classic', 8).score).toBe(2);
});

test('the next goal names a bird only if that feat would earn it', () => {
  const birdAfter = (totals) => {
    const { save } = readSave({ totals: { flights: 49, ...totals } });
    return nextGoal(save, save).bird;
  };
  expect([{ gates: 5 }, { gates: 500 }, { gates: 500, nearMisses: 25 }].map(birdAfter)).toEqual([
    undefined,
    'swallow',
    undefined,
  ]);
});
