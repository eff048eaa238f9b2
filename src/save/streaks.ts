// Days in a row on the daily course: those flown here, and those that progress cards have brought.
import type { Streak } from '../formats/progress-text';
import type { Save, ScoresByPeriod } from './save';

/** How many days in a row had been flown by the end of `lastDay`. */
function daysInRowUntil({ periods, restoredStreaks }: Save, lastDay: number): number {
  const restored = Object.entries(restoredStreaks).map(([last, days]) => ({ last: Number(last), days }));
  let day = lastDay;
  for (;;) {
    while (periods.daily[day] !== undefined) day--;
    const covering = restored.find(({ last, days }) => last - days < day && day <= last);
    if (!covering) return lastDay - day;
    day = covering.last - covering.days;
  }
}

/** The streak that ends today or yesterday. Undefined once a whole day has been missed. */
export const runningStreak = (save: Save, today: number): Streak | undefined =>
  [today, today - 1].map((lastDay) => ({ lastDay, days: daysInRowUntil(save, lastDay) })).find(({ days }) => days > 0);

export const wasDayFlown = (save: Save, day: number): boolean => daysInRowUntil(save, day) > 0;

export const dailyStreak = (save: Save, today: number): number => runningStreak(save, today)?.days ?? 0;

/** A cache, since each result screen asks many times. `periods.daily` is a new object whenever a streak changes. */
const longestStreaks = new WeakMap<ScoresByPeriod, number>();

export function longestDailyStreak(save: Save): number {
  const { daily } = save.periods;
  let longest = longestStreaks.get(daily);
  if (longest === undefined) {
    const lastDays = [...Object.keys(daily), ...Object.keys(save.restoredStreaks)]
      .map(Number)
      .filter((day) => Number.isSafeInteger(day) && daily[day + 1] === undefined);
    longest = Math.max(0, ...lastDays.map((day) => daysInRowUntil(save, day)));
    longestStreaks.set(daily, longest);
  }
  return Math.max(save.restored.dailyStreak, longest);
}
