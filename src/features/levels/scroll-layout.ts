// Where things are on the scroll. x runs from its start; heights are written for the field, and spread over the window.
import { clamp } from '../../rules/arithmetic';
import { FIELD_HEIGHT, FIELD_WIDTH } from '../../rules/field';
import { LEVELS_IN_A_PLACE } from '../../save/seals';
import type { Point, Viewport } from '../../ui/viewport';
import { LAST_LEVEL } from './journey';

const LEVEL_PITCH = 150;
export const SEASON_WIDTH = LEVEL_PITCH * LEVELS_IN_A_PLACE;
/** Where the far shore meets the river. */
export const HORIZON = 590;
const FIRST_LEVEL_X = 160;
/** The levels lie in two ragged rows, so that neighbours can be closer than their islets are wide. */
const LEVEL_YS = [1030, 770, 1060, 800, 1050, 760];
const HOME_Y = 960;

/** Home lies beyond the last level. Like a level, it is a stop on the path, which counts in levels. */
export const HOME = LAST_LEVEL + 3.4;

export const xOfStop = (stop: number): number => FIRST_LEVEL_X + stop * LEVEL_PITCH;

export const stopAt = (x: number): number => (x - FIRST_LEVEL_X) / LEVEL_PITCH;

export const startOfSeason = (season: number): number => xOfStop(season * LEVELS_IN_A_PLACE - 0.5);

/** A window wider than the scroll would be gets more of the river at its end. */
export const scrollWidth = ({ width }: Viewport): number => Math.max(width, xOfStop(HOME) + FIELD_WIDTH / 2);

/** How much taller than the field the window is. */
export const tallness = ({ top, bottom }: Viewport): number => (bottom - top) / FIELD_HEIGHT;

export const spread = (viewport: Viewport, y: number): number => viewport.top + y * tallness(viewport);

const yOfLevel = (level: number): number => LEVEL_YS[level % LEVEL_YS.length] ?? HOME_Y;

/** A point of the path, which curves from each level to the next and then home. */
export function pathAt(viewport: Viewport, stop: number): Point {
  const level = clamp(Math.floor(stop), 0, LAST_LEVEL);
  const [next, nextY] = level === LAST_LEVEL ? [HOME, HOME_Y] : [level + 1, yOfLevel(level + 1)];
  const bend = (1 - Math.cos((Math.PI * (stop - level)) / (next - level))) / 2;
  return { x: xOfStop(stop), y: spread(viewport, yOfLevel(level) + (nextY - yOfLevel(level)) * bend) };
}
