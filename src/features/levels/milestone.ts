import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { Save } from '../../save/save';
import { hasEverySeal, isHome, isSeasonFinished, seasonOfLevel } from './journey';
import { MapRoute } from './map-route';

/** The route that marks what a flight of `level` has just achieved, if anything. It leads on to `next`, or else to the map. */
export function milestoneAfter(
  game: GameContext,
  level: number,
  before: Save,
  after: Save,
  _next: Route | undefined,
): Route | undefined {
  const isNew = (holds: (save: Save) => boolean): boolean => holds(after) && !holds(before);
  const isMarked =
    isNew(hasEverySeal) || isNew(isHome) || isNew((save) => isSeasonFinished(save, seasonOfLevel(level)));
  return isMarked ? new MapRoute(game, level) : undefined;
}
