import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { Screen } from '../../navigation/screen';
import { LATE_SHEETS } from '../../ui/atlas';
import { MapScreen } from './map-screen';

export class MapRoute implements Route {
  readonly sheets = LATE_SHEETS;

  /** The map opens at `level`, the last one visited, or else unrolls to the next one to fly. */
  constructor(
    private readonly game: GameContext,
    private level?: number,
  ) {}

  createScreen(): Screen {
    return new MapScreen(this.game, this.level, (level) => {
      this.level = level;
      this.game.router.push(this.game.destinations.level?.(level) as Route);
    });
  }
}
