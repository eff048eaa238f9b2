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
/** What `sealsAt` gives for a level with all three seals. */
export const EVERY_SEAL = 0b111;
export const ALL_SEALS = SEALS.length * LEVEL_COUNT;
export const LEVELS_IN_A_PLACE = 6;

/** Levels count from 0 here, and from 1 on the screen. */
export const sealsAt = (save: Save, level: number): number => (save.seals[level] ?? 0) & EVERY_SEAL;

export const isFinished = (save: Save, level: number): boolean => sealsAt(save, level) !== 0;

export const countOfSeals = (bits: number): number => (bits & 1) + ((bits >> 1) & 1) + (bits >> 2);

/** The save may also hold the seals of a later version's levels, which do not count. */
export function sealCount(save: Save): number {
  let count = 0;
  for (let level = 0; level < LEVEL_COUNT; level++) count += countOfSeals(sealsAt(save, level));
  return count;
}

/** The seals needed to open a level. The first two are free, and no single level's seals are ever required. */
export const sealsToOpen = (level: number): number =>
  Math.max(0, level - 1 + 2 * Math.floor(level / LEVELS_IN_A_PLACE));

export const hasSealsFor = (save: Save, level: number): boolean => sealCount(save) >= sealsToOpen(level);

/** A level that was finished from a friend's card stays open, however far ahead it is. */
export const isOpen = (save: Save, level: number): boolean => hasSealsFor(save, level) || isFinished(save, level);

export const bestLevelRun = (save: Save, level: number): Run<ListedCourse> | undefined =>
  ghostAt(save, levelGhostKey(level)) as Run<ListedCourse> | undefined;

/** A new save with a flight of a level, and the seals that it won, counted in. */
export function withLevel(before: Save, level: number, flight: Flight, seals: number): Save {
  const save = withTotals(before, flight);
  if (seals !== 0) save.seals[level] = (save.seals[level] ?? 0) | seals;
  keepLevelGhost(save, level, record(flight));
  return save;
}

export function levelsFinished(save: Save): number {
  let count = 0;
  for (let level = 0; level < LEVEL_COUNT; level++) count += sealsAt(save, level) & 1;
  return count;
}

/** The open level to fly next: the first that is unfinished, or else the first that lacks a seal. Undefined with all won. */
export function nextLevel(save: Save): number | undefined {
  const open = Array.from({ length: LEVEL_COUNT }, (_, level) => level).filter((level) => isOpen(save, level));
  return open.find((level) => !isFinished(save, level)) ?? open.find((level) => sealsAt(save, level) !== EVERY_SEAL);
}

/** Whether the player has never tried a level, and the endless modes are too hard for them. `gates` is their last flight's. */
export function isStrugglingNewcomer(save: Save, gates: number): boolean {
  if (sealCount(save) > 0 || [0, 1].some((level) => save.ghosts[levelGhostKey(level)])) return false;
  const mostGates = Math.max(gates, bestOf(save, 'classic'), save.peaks.journeyGates);
  return mostGates < 5 || (mostGates < 10 && save.totals.gates < 3 * save.totals.flights);
}
