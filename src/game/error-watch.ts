import { TitleScreen } from '../features/title/title-screen';
import type { ErrorLog } from '../platform/error-log';
import type { Game } from './game';

/** After this many errors in quick succession, going back to the title has not helped, so a restart is offered. */
const ERRORS_BEFORE_RESTART = 3;
const QUIET_MS = 5000;

/** What happens after an error that nobody expected: it is logged, and the player is never left with a frozen picture. */
export class ErrorWatch {
  private errors = 0;
  private quietTimer = 0;

  constructor(
    private readonly log: Pick<ErrorLog, 'report'>,
    private readonly game: Game,
    private readonly offerRestart: () => Promise<void>,
  ) {}

  /** Runs a frame or an input handler. If it throws, the screen may be broken, so the run is counted and the title shown. */
  guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.log.report(error);
      this.recover();
    }
  }

  /** For an error from outside a frame or an input handler. The screen is still sound, so a run only pauses. */
  notice(error: unknown): void {
    this.log.report(error);
    this.guard(() => this.game.suspend());
  }

  /** Resets the count of errors after a quiet spell, or after a restart is declined, so that it can be offered again. */
  private forgetSoon(): void {
    this.quietTimer = setTimeout(() => (this.errors = 0), QUIET_MS);
  }

  private recover(): void {
    if (++this.errors > ERRORS_BEFORE_RESTART) return;
    clearTimeout(this.quietTimer);
    if (this.errors < ERRORS_BEFORE_RESTART) this.forgetSoon();
    try {
      if (!(this.game.screen instanceof TitleScreen)) this.game.router.home();
      this.game.context.say(this.game.t('recovered'));
    } catch (error) {
      this.log.report(error);
    }
    if (this.errors === ERRORS_BEFORE_RESTART) void this.offerRestart().then(() => this.forgetSoon());
  }
}
