import type { GameContext } from '../navigation/game-context';
import type { Route } from '../navigation/route';
import type { Screen } from '../navigation/screen';
import type { Save } from '../save/save';
import type { Undo } from '../ui/pointer';
import type { Attempt } from './attempt';
import { PauseScreen } from './pause-screen';
import { PlayScreen } from './play-screen';

const unchanged = (save: Save): Save => save;

/** An attempt, from its first flap, through any pauses, to its result. Leaving it early counts it as far as it went. */
export class FlightRoute implements Route {
  readonly sheets = [];
  private state: 'flying' | 'paused' | 'over' = 'flying';
  private result: Route | undefined;

  constructor(
    private readonly game: GameContext,
    private readonly attempt: Attempt,
  ) {}

  createScreen(): Screen {
    const { game, attempt } = this;
    if (this.state === 'paused') return new PauseScreen(game, attempt, () => this.turnTo('flying'));
    return new PlayScreen(game, attempt, {
      pause: () => this.pauseRun(),
      count: () => this.count(),
      prepareResult: () => this.result && game.router.prepare(this.result),
      showResult: () => this.result && game.router.replace(this.result, game.router.waiting),
    });
  }

  enter(): void {
    this.game.profile.withRunSoFar = this.attempt.countedInto ?? unchanged;
  }

  exit(): void {
    this.count();
  }

  pauseRun(): boolean {
    if (this.state !== 'over') this.turnTo('paused');
    return this.state === 'paused';
  }

  /** Ends a flight that has had only its first tap, without counting it. Returns false if it is too late for that. */
  cancel(): boolean {
    if (this.state !== 'flying' || this.attempt.race.player.source.flaps.length > 1) return false;
    this.end();
    return true;
  }

  private turnTo(state: 'flying' | 'paused'): void {
    const { router } = this.game;
    this.state = state;
    router.replace(this, router.waiting);
  }

  private end(): void {
    this.state = 'over';
    this.game.profile.withRunSoFar = unchanged;
  }

  private count(): void {
    if (this.state === 'over') return;
    this.end();
    this.result = this.attempt.count();
    if (this.result.shareCard) this.game.router.lastResult = this.result;
    this.game.sharing.canvas.prepare();
  }
}

/** Starts an attempt, with the tap that asked for it as its first flap. The flight replaces the current route. */
export function takeOff(game: GameContext, attempt: Attempt): Undo {
  const route = new FlightRoute(game, attempt);
  const undo = game.router.replace(route);
  return () => {
    if (route.cancel()) undo();
  };
}
