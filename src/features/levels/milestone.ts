import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { Save } from '../../save/save';
import { hasEverySeal, isHome, isSeasonFinished, seasonOfLevel } from './journey';
import { MapRoute } from './map-route';
import { MilestoneRoute } from './milestone-route';

/** The route that marks what a flight of `level` has just achieved, if anything. It leads on to `next`, or else to the map. */
export function milestoneAfter(
  game: GameContext,
  level: number,
  before: Save,
  after: Save,
  next: Route | undefined,
): Route | undefined {
  const isNew = (holds: (save: Save) => boolean): boolean => holds(after) && !holds(before);
  const season = seasonOfLevel(level);
  const isEnding = isNew(isHome) || isNew(hasEverySeal);
  if (!isEnding && !isNew((save) => isSeasonFinished(save, season))) return undefined;
  const back = (): void => void game.router.restart(new MapRoute(game));
  const goOn = next ? (): void => void game.router.restart(new MapRoute(game, level + 1), next) : back;
  return new MilestoneRoute(game, isEnding ? 'ending' : { season }, { back, goOn });
}
