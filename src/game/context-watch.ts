import { LONGEST_FRAME_MS } from '../race/tick-clock';
import type { Game } from './game';

export interface Graphics {
  readonly isContextLost: boolean;
  readonly wasContextReplaced: boolean;
  rebuildContext(): void;
}

const CHECK_MS = 1000;
/** A lost context gets this long to come back before a restart is offered, and between offers. */
const PATIENCE_MS = 2500;

/** WeChat sends no event for a lost or restored GL context, so this polls for both. */
export class ContextWatch {
  private sinceCheck = 0;
  private lostFor = 0;
  private wasLost = false;
  private isOffering = false;

  constructor(
    private readonly graphics: Graphics,
    private readonly game: Game,
    private readonly offerRestart: () => Promise<void>,
  ) {}

  checkSoon(): void {
    this.sinceCheck = Infinity;
  }

  /** Returns whether the context was rebuilt. */
  update(ms: number): boolean {
    if (this.graphics.isContextLost) {
      this.wait(ms);
      return false;
    }
    // Asking whether the context was replaced blocks on the GPU, so it is not done in flight.
    if (!this.game.screen.isInFlight) this.sinceCheck += ms;
    if (this.sinceCheck < CHECK_MS) return false;
    this.sinceCheck = this.lostFor = 0;
    if (!this.wasLost && !this.graphics.wasContextReplaced) return false;
    this.wasLost = false;
    this.graphics.rebuildContext();
    return true;
  }

  private wait(ms: number): void {
    this.wasLost = true;
    this.checkSoon();
    // Pause in every frame, so that a tap on the black screen cannot resume the run.
    this.game.suspend();
    if (!this.isOffering) this.lostFor += Math.min(ms, LONGEST_FRAME_MS);
    if (this.lostFor < PATIENCE_MS) return;
    this.lostFor = 0;
    this.isOffering = true;
    void this.offerRestart().then(() => (this.isOffering = false));
  }
}
