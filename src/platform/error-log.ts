import { attempt } from './calls';

const MOST_REPORTS_A_MINUTE = 5;
const MINUTE_MS = 60_000;
const LONGEST_REPORT = 1500;

function describe(error: unknown): string {
  const { message, stack } = Object(error) as Partial<Error>;
  return (message || stack ? `${message}\n${stack ?? ''}` : String(error)).slice(0, LONGEST_REPORT);
}

/** WeChat's realtime log, which the owner reads in the console. It has a daily quota, so reports are rationed. */
export class ErrorLog {
  private reports = 0;

  report(error: unknown): void {
    if (this.reports >= MOST_REPORTS_A_MINUTE) return;
    if (this.reports++ === 0) setTimeout(() => (this.reports = 0), MINUTE_MS);
    const text = describe(error);
    console.error(text);
    attempt(() => wx.getRealtimeLogManager().error(text));
  }

  /** Passes on errors that nothing caught. */
  watch(onError: (error: unknown) => void): void {
    attempt(() => wx.onError(onError));
    attempt(() => wx.onUnhandledRejection(({ reason }) => onError(reason)));
  }
}
