import type { GameContext } from '../navigation/game-context';
import type { Route } from '../navigation/route';
import type { Screen } from '../navigation/screen';
import type { Save } from '../save/save';
import type { Undo } from '../ui/pointer';
import type { Attempt } from './attempt';
import { CourseRoute } from './course-route';
import { type Introduction, planIntroductions, rememberIntroductions } from './introductions';
import { PauseScreen } from './pause-screen';
import { PlayScreen } from './play-screen';

const unchanged = (save: Save): Save => save;

/** An attempt, from its first flap, through any pauses, to its result. Leaving it early counts it as far as it went. */
export class FlightRoute implements Route {
  readonly sheets = [];
  private state: 'flying' | 'paused' | 'over' = 'flying';
  private result: Route | undefined;
  private readonly introductions: readonly Introduction[];

  constructor(
    private readonly game: GameContext,
    private readonly attempt: Attempt,
  ) {
    this.introductions = planIntroductions(game.profile, attempt.race.player);
  }

  createScreen(): Screen {
    const { game, attempt } = this;
    if (this.state === 'paused') return new PauseScreen(game, attempt, () => this.turnTo('flying'));
    return new PlayScreen(game, attempt, this.introductions, {
      pause: () => this.pauseRun(),
      count: () => this.count(),
      prepareResult: () => this.result && game.router.prepare(this.result),
      showResult: (isThumbTapping) => this.showResult(isThumbTapping),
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

  private showResult(isThumbTapping: boolean): void {
    const { result } = this;
    const { router } = this.game;
    if (isThumbTapping && result instanceof CourseRoute) result.thumb.tap();
    if (result) router.replace(result, router.waiting);
  }

  private end(): void {
    this.state = 'over';
    this.game.profile.withRunSoFar = unchanged;
  }

  private count(): void {
    if (this.state === 'over') return;
    this.end();
    rememberIntroductions(this.game.profile, this.introductions, this.attempt.race.player);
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
