// DevTools runs a game in a real window, parts of which cannot be replaced.

const READ_ONLY =
  `window document location top navigator localStorage performance Intl screen Image Audio XMLHttpRequest
  WebSocket HTMLElement HTMLImageElement HTMLCanvasElement WebGLRenderingContext`.split(/\s+/);

/** Refuses and reports each attempt to replace one of those. Returns the global object as the game is to see it. */
export function protectWindow(problem: (text: string) => void): object {
  const real = globalThis;
  function refuseIfReadOnly(name: PropertyKey): void {
    if (!READ_ONLY.includes(name as string)) return;
    const text = `DevTools does not let a game replace "${String(name)}"`;
    problem(text);
    throw new TypeError(text);
  }

  for (const name of READ_ONLY) {
    const value = Reflect.get(real, name);
    // The browser refuses this for the first four, which only the proxy can watch.
    Reflect.defineProperty(real, name, { get: () => value, set: () => refuseIfReadOnly(name), configurable: false });
  }
  const methods = new Map<unknown, unknown>();
  for (const name in real) {
    const value = Reflect.get(real, name);
    if (typeof value === 'function' && !value.prototype) methods.set(value, value.bind(real));
  }
  const watched: object = new Proxy(real, {
    get(_, name): unknown {
      const value = Reflect.get(real, name);
      if (value === real) return watched;
      // A window's own methods refuse any other `this`.
      return methods.get(value) ?? value;
    },
    set(_, name, value): boolean {
      refuseIfReadOnly(name);
      return Reflect.set(real, name, value);
    },
    defineProperty(_, name, descriptor): boolean {
      refuseIfReadOnly(name);
      return Reflect.defineProperty(real, name, descriptor);
    },
  });
  return watched;
}
