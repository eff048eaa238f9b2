// esbuild binds these names inside the Pixi bundle. Assigning globals would fail in DevTools, where they are read-only.
import { clock } from './clock';

/** Pixi reads the user agent as it is imported. */
export const navigator = { userAgent: '', platform: '', maxTouchPoints: 0 };

/** A phone has none, and Pixi's ticker times frames with it. */
export const performance = { now: (): number => clock.now() };

/** Pixi's text code looks into it on import, and Android has none. */
const emptyIntl = {};

type FrameCallback = (time: number) => void;

/** By request number, and so in the order asked. */
const requests = new Map<number, FrameCallback>();
let lastRequest = 0;
let isFrameRequested = false;

function runFrame(): void {
  const time = clock.beginFrame();
  const lastDue = lastRequest;
  const errors: unknown[] = [];
  isFrameRequested = false;
  requests.forEach((callback, request) => {
    if (request > lastDue) return;
    requests.delete(request);
    try {
      callback(time);
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length > 0) throw errors[0];
}

/** Pixi has several tickers, and each trusts its callback's argument. They share one host frame, and our clock's time. */
function requestFrame(callback: FrameCallback): number {
  if (!isFrameRequested) requestAnimationFrame(runFrame);
  isFrameRequested = true;
  requests.set(++lastRequest, callback);
  return lastRequest;
}

function cancelFrame(request: number): void {
  requests.delete(request);
}

export { cancelFrame as cancelAnimationFrame, emptyIntl as Intl, requestFrame as requestAnimationFrame };
