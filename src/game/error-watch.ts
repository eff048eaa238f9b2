import { TitleScreen } from '../features/title/title-screen';
import type { ErrorLog } from '../platform/error-log';
import type { Game } from './game';

/** This many errors, each hard on the last, and going back to the title has not helped. */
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

  /** An error in here leaves the screen in doubt, so the player goes back to the title, the run counted. */
  guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.log.report(error);
      this.recover();
    }
  }

  /** An error from outside a frame or an input has broken neither. A run pauses, and the pause offers the title. */
  notice(error: unknown): void {
    this.log.report(error);
    this.guard(() => this.game.suspend());
  }

  /** After a restart is declined the count starts again too, so an error that stays brings the offer back. */
  private forgetSoon(): void {
    this.quietTimer = setTimeout(() => (this.errors = 0), QUIET_MS);
  }

  private recover(): void {
    if (++this.errors > ERRORS_BEFORE_RESTART) return;
    clearTimeout(this.quietTimer);
    if (this.errors < ERRORS_BEFORE_RESTART) this.forgetSoon();
    try {
      if (!(this.game.screen instanceof TitleScreen)) this.game.router.title();
      this.game.say(this.game.t('recovered'));
    } catch (error) {
      this.log.report(error);
    }
    if (this.errors === ERRORS_BEFORE_RESTART) void this.offerRestart().then(() => this.forgetSoon());
  }
}
