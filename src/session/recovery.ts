import type { ErrorLog } from '../platform/error-log';
import type { Director } from '../screens/director';

/** This many errors, each hard on the last, and going back to the title has not helped. */
const ERRORS_BEFORE_RESTART = 3;
const QUIET_MS = 5000;

/** What happens after an error that nobody expected: it is logged, and the player is never left with a frozen picture. */
export class Recovery {
  private errors = 0;
  private quietTimer: number | undefined;

  constructor(
    private readonly log: Pick<ErrorLog, 'report'>,
    private readonly director: Director,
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
    this.guard(() => this.director.suspend());
  }

  private recover(): void {
    if (this.quietTimer !== undefined) clearTimeout(this.quietTimer);
    this.quietTimer = setTimeout(() => (this.errors = 0), QUIET_MS);
    if (++this.errors > ERRORS_BEFORE_RESTART) return;
    try {
      if (!this.director.go.isAtTitle) this.director.go.title();
      this.director.say(this.director.t('recovered'));
      if (this.errors === ERRORS_BEFORE_RESTART) void this.offerRestart();
    } catch (error) {
      this.log.report(error);
    }
  }
}
