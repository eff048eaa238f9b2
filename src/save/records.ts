import { weekOf } from '../formats/calendar';
import type { CloudScore } from '../formats/rank-record';
import type { Flight } from '../rules/flight';
import { MODES, type Mode } from '../rules/modes';
import { type Run, record } from '../rules/run';
import type { SeededCourse } from '../rules/seeded-course';
import { ghostAt, keepModeGhost, modeGhostKey } from './ghosts';
import { copyOf, newSave, type Save } from './save';

const NO_PERIODS = newSave().periods;

export const periodOf = (mode: Mode, day: number): number => (mode === 'daily' ? day : weekOf(day));

export const bestRun = (save: Save, mode: Mode, day: number): Run | undefined =>
  ghostAt(save, modeGhostKey(mode, day)) as Run | undefined;

/** The player's best, on this device or another. */
export const bestOf = (save: Save, mode: Mode): number => Math.max(save.best[mode], save.restored[mode]);

/** The best that a run is shown against: all-time, or that day's for the daily course. */
export const scoreToBeat = (save: Save, mode: Mode, day: number): number =>
  mode === 'daily' ? (save.periods.daily[day] ?? 0) : bestOf(save, mode);

/** A new save with a flight counted into its totals. */
export function withTotals(before: Save, flight: Flight): Save {
  // `periods` can hold years of scores, too much to copy at every crash, so its tables are copied only on write.
  const save = { ...copyOf({ ...before, periods: NO_PERIODS }), periods: { ...before.periods } };
  const { totals, peaks } = save;
  totals.flights++;
  totals.gates += flight.gates;
  totals.flaps += flight.flapsMade;
  totals.ticks += flight.progress.tick;
  totals.perfects += flight.perfects;
  totals.nearMisses += flight.nearMisses;
  totals.feathers += flight.feathers;
  peaks.perfectStreak = Math.max(peaks.perfectStreak, flight.longestStreak);
  return save;
}

function countTries(save: Save, day: number, tries: number): void {
  save.dailyTries = { day, count: tries + (save.dailyTries.day === day ? save.dailyTries.count : 0) };
}

/** What the save needs to know of a race. */
interface Flown {
  readonly player: Flight<SeededCourse>;
  readonly day: number;
  readonly isRanked: boolean;
}

/** A new save with the player's flight counted in. */
export function withFlight(before: Save, { player: flight, day, isRanked }: Flown): Save {
  const { course } = flight;
  const { mode } = course;
  const save = withTotals(before, flight);
  if (course.seasons.length > 0) save.peaks.journeyGates = Math.max(save.peaks.journeyGates, flight.gates);
  if (!isRanked) return save;
  if (mode === 'daily') countTries(save, day, 1);

  const period = periodOf(mode, day);
  keepModeGhost(save, modeGhostKey(mode, day), record(flight));
  if (flight.score > (save.periods[mode][period] ?? -1))
    save.periods[mode] = Object.assign({}, save.periods[mode], { [period]: flight.score });
  save.best[mode] = Math.max(save.best[mode], flight.score);
  return save;
}

/** What the rankings should know, for each mode that has a score. */
export const cloudScores = (save: Save, day: number): CloudScore[] =>
  MODES.filter((mode) => save.best[mode] > 0).map((mode) => {
    const period = periodOf(mode, day);
    // The daily course is flown again and again, so it has no all-time ranking.
    const best = mode === 'daily' ? 0 : save.best[mode];
    return { mode, best, period, periodBest: save.periods[mode][period] ?? 0 };
  });

/** A new save with one more of a deed. */
export const withDeed = (save: Save, deed: keyof Save['deeds']): Save => ({
  ...save,
  deeds: { ...save.deeds, [deed]: save.deeds[deed] + 1 },
});
