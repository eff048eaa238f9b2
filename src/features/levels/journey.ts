// How far along the scroll a save has come. Every six levels are a season, with a painting of its own.

import type { ListedPlace } from '../../rules/listed-course';
import { LEVEL_COUNT, levelCourse } from '../../save/levels';
import type { Save } from '../../save/save';
import { ALL_SEALS, isFinished, LEVELS_IN_A_PLACE, sealCount, sealsToOpen } from '../../save/seals';

export const LEVELS = Array.from({ length: LEVEL_COUNT }, (_, level) => level);
export const LAST_LEVEL = LEVEL_COUNT - 1;
export const SEASONS = Array.from({ length: Math.ceil(LEVEL_COUNT / LEVELS_IN_A_PLACE) }, (_, season) => season);

export const seasonOfLevel = (level: number): number => Math.floor(level / LEVELS_IN_A_PLACE);

export const levelsOf = (season: number): number[] => LEVELS.filter((level) => seasonOfLevel(level) === season);

export const placeOfSeason = (season: number): ListedPlace => levelCourse(season * LEVELS_IN_A_PLACE).place;

export const isSeasonFinished = (save: Save, season: number): boolean =>
  levelsOf(season).every((level) => isFinished(save, level));

export const isHome = (save: Save): boolean => isFinished(save, LAST_LEVEL);

export const hasEverySeal = (save: Save): boolean => sealCount(save) === ALL_SEALS;

/** How many more seals would open a level. */
export const sealsShortOf = (save: Save, level: number): number => sealsToOpen(level) - sealCount(save);
