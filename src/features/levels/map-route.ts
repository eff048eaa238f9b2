import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { Screen } from '../../navigation/screen';
import { LATE_SHEETS } from '../../ui/atlas';
import { MapScreen } from './map-screen';
import { MilestoneRoute } from './milestone-route';

export class MapRoute implements Route {
  readonly sheets = LATE_SHEETS;

  /** The map opens at `level`, the last one visited, or else unrolls to the next one to fly. */
  constructor(
    private readonly game: GameContext,
    private level?: number,
  ) {}

  createScreen(): Screen {
    const { game } = this;
    const { router, destinations } = game;
    return new MapScreen(game, this.level, {
      openLevel: (level) => {
        this.level = level;
        router.push(destinations.level?.(level) as Route);
      },
      showEnding: () => void router.push(new MilestoneRoute(game, 'ending', { back: router.back, goOn: router.back })),
    });
  }
}
