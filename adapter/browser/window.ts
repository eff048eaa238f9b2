import { windowEvents } from './events';
import { isPc } from './host';
import { innerHeight, innerWidth } from './viewport';

/** DevTools has these and a phone does not. Code that found one would work there, and fail on the phone. */
const HIDDEN = `createImageBitmap ImageBitmap VideoFrame Worker WorkerGlobalScope MutationObserver
  IntersectionObserver WebGL2RenderingContext webkitAudioContext webkitOfflineAudioContext visualViewport indexedDB
  requestIdleCallback`.split(/\s+/);

export const addEventListener = windowEvents.addEventListener.bind(windowEvents);
export const removeEventListener = windowEvents.removeEventListener.bind(windowEvents);
export const dispatchEvent = windowEvents.dispatchEvent.bind(windowEvents);
export const getComputedStyle = ({ style }: { style: object }): object => style;
/** There is nothing to scroll. */
export const scrollTo = (): void => undefined;

export const screen = {
  get width(): number {
    return innerWidth;
  },
  get height(): number {
    return innerHeight;
  },
};

/**
 * The object behind `window`, `self` and `globalThis`: it has `bindings`, and then whatever the host's global has.
 * A new name that is assigned to it also goes on the host's global, so that it can be used bare. No other name does,
 * since DevTools makes many of its own read-only.
 */
export function createWindow(bindings: object, hostGlobal: object): object {
  const published = new Set<string | symbol>();
  // Libraries look for this handler to learn that there is a touch screen.
  if (!isPc) Object.assign(windowEvents, { ontouchstart: null });
  const isHandler = (name: string | symbol): boolean => /^on[a-z]+$/.test(String(name));

  function get(own: object, name: string | symbol): unknown {
    if (Object.getOwnPropertyDescriptor(own, name)) return Reflect.get(own, name);
    if (name === 'top' || name === 'parent') return window;
    if (name in bindings) return Reflect.get(bindings, name);
    if (HIDDEN.includes(name as string) || isHandler(name)) return undefined;
    const value = Reflect.get(hostGlobal, name);
    // The host's own functions, such as `setTimeout`, refuse to be called on any other object.
    const isHostFunction = typeof value === 'function' && /^[a-z]/.test(String(name)) && !published.has(name);
    return isHostFunction ? value.bind(hostGlobal) : value;
  }

  const window: object = new Proxy(windowEvents, {
    get,
    has: (own, name) => get(own, name) !== undefined,
    set(own, name, value): boolean {
      const isNew = !(name in bindings || name in hostGlobal || isHandler(name));
      if (isNew) published.add(name);
      return Reflect.set(published.has(name) ? hostGlobal : own, name, value);
    },
    deleteProperty: (own, name) => Reflect.deleteProperty(published.has(name) ? hostGlobal : own, name),
  });
  return window;
}
