import { GameApplication } from '../src/application';
import { attempt } from '../src/platform/calls';
import { SEED_LIMIT } from '../src/rules/seeded-course';
import { fence } from './fence';
import { nextFrame } from './time';

/** The real game, on the stand-in `wx` of fence.ts. The check only sends it touches and reads what it saves. */
export class FencedGame {
  readonly app: GameApplication;
  private launching: Promise<void> | undefined;

  /** `loadMs` is how long the package's scripts took to load. */
  constructor(readonly loadMs: number) {
    fence.isUp = true;
    this.app = new GameApplication();
  }

  get isRunning(): boolean {
    return this.app.ticker?.started === true;
  }

  /** What the game has saved of its flights. */
  get saved(): { flaps: number; best: number } {
    const { totals, best } = Object(fence.storage.get('save'));
    return { flaps: totals?.flaps ?? 0, best: best?.classic ?? 0 };
  }

  /** Resolves when the first screen has been drawn. */
  launch(): Promise<void> {
    this.launching ??= this.app.launch().then(() => {
      if (!this.isRunning) throw new Error('the game did not start');
      return nextFrame();
    });
    return this.launching;
  }

  /** If the tap starts a run, it is on the course with this seed. */
  tap(seed: number): void {
    const { width, height } = this.app.screen;
    const touch = { identifier: 0, clientX: width / 2, clientY: height * 0.6 };
    const { random } = Math;
    Math.random = (): number => (seed + 0.5) / SEED_LIMIT;
    try {
      fence.send('onTouchStart', { touches: [touch], changedTouches: [touch] });
      fence.send('onTouchEnd', { touches: [], changedTouches: [touch] });
    } finally {
      Math.random = random;
    }
  }

  /** The game saves, falls silent, and gives up the screen for good. */
  stop(): void {
    if (!fence.isUp) return;
    attempt(() => fence.send('onHide'));
    this.app.ticker?.stop();
    fence.isUp = false;
  }
}
