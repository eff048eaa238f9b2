// Days in a row on the daily course: those flown here, and those that progress cards have brought.
import type { Streak } from '../formats/progress-text';
import type { Save, ScoresByPeriod } from './save';

/** The longest run of days ending at `day` that one source proves: a local score (1), or a restored streak. */
function daysKnownUntil(save: Save, day: number): number {
  let known = save.periods.daily[day] === undefined ? 0 : 1;
  for (const [lastDay, days] of Object.entries(save.restoredStreaks)) {
    const daysAfter = Number(lastDay) - day;
    if (daysAfter >= 0) known = Math.max(known, days - daysAfter);
  }
  return known;
}

function daysInRowUntil(save: Save, lastDay: number): number {
  let days = 0;
  for (let more = daysKnownUntil(save, lastDay); more > 0; more = daysKnownUntil(save, lastDay - days)) days += more;
  return days;
}

/** The streak that ends today or yesterday. Undefined once a whole day has been missed. */
export function runningStreak(save: Save, today: number): Streak | undefined {
  const lastDay = [today, today - 1].find((day) => daysKnownUntil(save, day) > 0);
  return lastDay === undefined ? undefined : { lastDay, days: daysInRowUntil(save, lastDay) };
}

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
