// What the levels leave in the save: seals, and the ghost of each one's best flight.
import type { Flight } from '../rules/flight';
import type { ListedCourse } from '../rules/listed-course';
import { type Run, record } from '../rules/run';
import { ghostAt, keepLevelGhost, levelGhostKey } from './ghosts';
import { LEVEL_COUNT } from './levels';
import { bestOf, withTotals } from './records';
import type { Save } from './save';

/** Each is one bit of a level's number in the save, in this order. */
export const SEALS = ['finish', 'feathers', 'skill'] as const;
export const LEVELS_IN_A_PLACE = 6;

/** Levels count from 0 here, and from 1 on the screen. */
export const sealsAt = (save: Save, level: number): number => (save.seals[level] ?? 0) & 7;

/** The save may also hold the seals of a later version's levels, which do not count. */
export function sealCount(save: Save): number {
  let count = 0;
  for (let level = 0; level < LEVEL_COUNT; level++) {
    const bits = sealsAt(save, level);
    count += (bits & 1) + ((bits >> 1) & 1) + (bits >> 2);
  }
  return count;
}

/** The seals needed to open a level. The first two are free, and no single level's seals are ever required. */
export const sealsToOpen = (level: number): number =>
  Math.max(0, level - 1 + 2 * Math.floor(level / LEVELS_IN_A_PLACE));

export const isOpen = (save: Save, level: number): boolean => sealCount(save) >= sealsToOpen(level);

export const bestLevelRun = (save: Save, level: number): Run<ListedCourse> | undefined =>
  ghostAt(save, levelGhostKey(level)) as Run<ListedCourse> | undefined;

/** A new save with a flight of a level, and the seals that it won, counted in. */
export function withLevel(before: Save, level: number, flight: Flight, seals: number): Save {
  const save = withTotals(before, flight);
  if (seals !== 0) save.seals[level] = (save.seals[level] ?? 0) | seals;
  keepLevelGhost(save, level, record(flight));
  return save;
}

/** Whether a Classic result should offer the first level: once, to a newcomer who has not tried it, and whose first few flights were short. */
export const shouldOfferLevel = (save: Save): boolean =>
  !save.wasLevelOffered &&
  save.totals.flights >= 3 &&
  bestOf(save, 'classic') < 5 &&
  sealCount(save) === 0 &&
  !save.ghosts[levelGhostKey(0)];
