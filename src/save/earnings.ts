// Progress that travels to another device on a card.
import { DEEDS, type Earnings, MOST_LEVELS } from '../formats/progress-text';
import { LEVEL_COUNT } from './levels';
import { bestOf } from './records';
import { copyOf, newSave, type Save } from './save';
import { sealsAt } from './seals';
import { longestDailyStreak, runningStreak } from './streaks';

export function earningsOf(save: Save, today: number): Earnings {
  // A later version's card may have brought the seals of more levels than this one has.
  const levelsSealed = Object.keys(save.seals).map((level) => Number.parseInt(level, 10) + 1 || 0);
  const levelCount = Math.min(MOST_LEVELS, Math.max(LEVEL_COUNT, ...levelsSealed));
  const bests = { classic: bestOf(save, 'classic'), seasons: bestOf(save, 'seasons'), daily: bestOf(save, 'daily') };
  return {
    seals: Array.from({ length: levelCount }, (_, level) => sealsAt(save, level)),
    counts: { ...save.totals, ...save.peaks, ...bests, dailyStreak: longestDailyStreak(save) },
    streak: runningStreak(save, today),
    deeds: DEEDS.map((deed) => save.deeds[deed]),
  };
}

/** A new save with the higher of each number. Bests go to `restored`, which no ranking reads: anyone can write a card. */
export function withEarnings(before: Save, { seals, counts, streak, deeds = [] }: Earnings): Save {
  const save = copyOf(before);
  for (const group of ['restored', 'peaks', 'totals'] as const) {
    const numbers: Record<string, number> = save[group];
    for (const name of Object.keys(newSave()[group]) as (keyof typeof counts)[])
      numbers[name] = Math.max(numbers[name] ?? 0, counts[name]);
  }
  seals.forEach((bits, level) => {
    if (bits !== 0) save.seals[level] = (save.seals[level] ?? 0) | bits;
  });
  if (streak) save.restoredStreaks[streak.lastDay] = Math.max(save.restoredStreaks[streak.lastDay] ?? 0, streak.days);
  for (const [index, deed] of DEEDS.entries()) save.deeds[deed] = Math.max(save.deeds[deed], deeds[index] ?? 0);
  return save;
}
