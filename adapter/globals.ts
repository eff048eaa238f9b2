// esbuild binds these names inside the Pixi bundle. Assigning globals would fail in DevTools, where they are read-only.
import { clock } from './clock';
import { shareFrames } from './frames';

/** Pixi reads the user agent as it is imported. */
export const navigator = { userAgent: '', platform: '', maxTouchPoints: 0 };

/** A phone has none, and Pixi's ticker times frames with it. */
export const performance = { now: (): number => clock.now() };

/** Pixi's text code looks into it on import, and Android has none. */
const emptyIntl = {};

const { request, cancel } = shareFrames(
  (callback) => requestAnimationFrame(callback),
  () => clock.beginFrame(),
);

export { cancel as cancelAnimationFrame, emptyIntl as Intl, request as requestAnimationFrame };
