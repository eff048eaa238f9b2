import type { Game } from '../game/game';

/** Development builds only: adds a step to each frame, for which a release has no hook. */
export function afterUpdate(game: Game, step: () => void): void {
  const update = game.update.bind(game);
  game.update = (ms): boolean => {
    const hasChanged = update(ms);
    step();
    return hasChanged;
  };
}
