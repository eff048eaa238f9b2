// A card can bring the last level long before its turn. The ending then waits for a finish once that level is reached.

import type { Save } from '../../save/save';
import { hasSealsFor, isFinished } from '../../save/seals';
import { hasEverySeal, LAST_LEVEL } from './journey';

/** Whether the ending is owed once `level` has been finished, by a player who had the save `before`. */
export function isEndingOwedAfter(before: Save, level: number): boolean {
  if (level !== LAST_LEVEL) return before.isEndingOwed;
  return !hasSealsFor(before, level) && (before.isEndingOwed || !isFinished(before, level));
}

/** The last seal plays the ending wherever it is won. */
const awaitsEnding = (save: Save): boolean => save.isEndingOwed && !hasEverySeal(save);

/** The save as milestones see it: the last level is unfinished while its ending is owed. */
export const inTurn = (save: Save): Save =>
  awaitsEnding(save) ? { ...save, seals: { ...save.seals, [LAST_LEVEL]: 0 } } : save;
