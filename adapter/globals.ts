// esbuild binds these names inside the Pixi bundle. Assigning globals would fail in DevTools, where they are read-only.
import { clock } from './clock';

/** Pixi reads the user agent as it is imported. */
export const navigator = { userAgent: '', platform: '', maxTouchPoints: 0 };

/** A phone has none, and Pixi's ticker times frames with it. */
export const performance = { now: (): number => clock.now() };

/** Pixi's text code looks into it on import, and Android has none. */
const emptyIntl = {};

let requested: ((time: number) => void) | undefined;
const runFrame = (): void => requested?.(clock.beginFrame());

/** Pixi's ticker trusts the callback's argument, so it gets our clock's time. There is one ticker, so one request. */
function requestTickerFrame(callback: (time: number) => void): number {
  requested = callback;
  return requestAnimationFrame(runFrame);
}

export { emptyIntl as Intl, requestTickerFrame as requestAnimationFrame };
