// Turns a worker or a frame into a realm in which a package can run.
import type { Device } from '../devices';
import { natives } from './natives';

/** The language's own globals, and `console`. A phone has nothing else that a browser has. */
const PHONE_GLOBALS = new Set(
  `globalThis console undefined NaN Infinity Object Function Array Number Boolean String Symbol Date Promise RegExp Math JSON
  Error EvalError RangeError ReferenceError SyntaxError TypeError URIError Map Set WeakMap WeakSet Proxy Reflect
  ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array
  Float64Array parseInt parseFloat isNaN isFinite decodeURI decodeURIComponent encodeURI encodeURIComponent escape
  unescape constructor`.split(/\s+/),
);
/** Library functions from after ES2017, which esbuild does not fill in and an old phone lacks. */
const LATER_FUNCTIONS: [object, string[]][] = [
  [Array.prototype, ['at', 'flat', 'flatMap', 'findLast', 'findLastIndex', 'toSorted', 'toReversed']],
  [String.prototype, ['at', 'matchAll', 'replaceAll']],
  [Object, ['fromEntries', 'hasOwn']],
  [Promise, ['allSettled', 'any']],
];

type Factory = (require: (path: string) => unknown, module: { exports: unknown }, exports: unknown) => void;
declare const importScripts: (url: string) => void;

/** The realm is served with a content security policy that bans `eval`, so code comes in as scripts. */
async function runScript(code: string, isWorker: boolean): Promise<void> {
  const src = natives.URL.createObjectURL(new natives.Blob([code], { type: 'text/javascript' }));
  if (isWorker) return importScripts(src);
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );
}

/** Compiles a package's scripts, unchanged, and returns a CommonJS `require` over them. */
export async function loadModules(
  files: Record<string, Uint8Array>,
  device: Device,
  isWorker: boolean,
): Promise<(path: string) => unknown> {
  const factories = new Map<string, Factory>();
  Object.assign(globalThis, { define: (path: string, factory: Factory) => factories.set(path, factory) });
  // iOS's high-performance mode forces strict mode.
  const mode = device.platform === 'ios' ? '"use strict";' : '';
  for (const [path, bytes] of Object.entries(files)) {
    if (!path.endsWith('.js')) continue;
    const code = new natives.TextDecoder().decode(bytes);
    await runScript(
      `define(${JSON.stringify(path)},function(require,module,exports){${mode}${code}\n})\n//# sourceURL=package/${path}`,
      isWorker,
    );
  }
  Reflect.deleteProperty(globalThis, 'define');

  const modules = new Map<string, { exports: unknown }>();
  function requireFrom(parent: string, request: string): unknown {
    const base = new natives.URL(request, `file:///${parent}`).pathname.slice(1);
    const path = factories.has(base) ? base : `${base}.js`;
    const factory = factories.get(path);
    // A subpackage's files are taken away until it is loaded.
    if (!factory || !files[path]) throw new Error(`module '${path}' is not defined`);
    let module = modules.get(path);
    if (!module) {
      module = { exports: {} };
      modules.set(path, module);
      factory((next) => requireFrom(path, next), module, module.exports);
    }
    return module.exports;
  }
  return (path) => requireFrom('', path);
}

function stripToPhone(device: Device): void {
  for (let holder: object = globalThis; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      const isKept = PHONE_GLOBALS.has(name) || (name === 'Intl' && device.platform !== 'android');
      // Messages still need to reach the ports, which are event targets too.
      if (!isKept && holder !== EventTargetPrototype) Reflect.deleteProperty(holder, name);
    }
  }
  for (const name of Object.getOwnPropertyNames(EventTargetPrototype)) {
    if (name !== 'constructor') Object.defineProperty(globalThis, name, { value: undefined });
  }
  for (const [holder, names] of LATER_FUNCTIONS) for (const name of names) Reflect.deleteProperty(holder, name);
}

const EventTargetPrototype = EventTarget.prototype;

/** Leaves the realm with a device's globals and no others. A frame gives the `window` that the game is to see. */
export function installGlobals(globals: Record<string, unknown>, device: Device, window?: object): void {
  const real = globalThis;
  if (!window) stripToPhone(device);
  const selves = window ? { GameGlobal: window, globalThis: window, self: window } : { GameGlobal: real };
  for (const [name, value] of Object.entries({ ...globals, ...selves })) {
    Object.defineProperty(real, name, { value, writable: !window, configurable: true });
  }
}

/** The canvas that the page gave this frame, dressed as an offscreen one: WebKit may have WebGL only on an element. */
export function canvasOfFrame(): OffscreenCanvas {
  const canvas: HTMLCanvasElement = Reflect.get(frameElement as Element, 'canvas');
  const convertToBlob = (): Promise<Blob | null> => new Promise((resolve) => canvas.toBlob(resolve));
  return Object.assign(canvas, { convertToBlob }) as unknown as OffscreenCanvas;
}

/** Calls back with the port that the realm's maker sends it, and with whatever the realm fails to catch. */
export function awaitPort(onPort: (port: MessagePort) => void, onUncaught: (error: unknown) => void): void {
  addEventListener('message', ({ ports: [port] }) => port && onPort(port), { once: true });
  addEventListener('error', (event) => onUncaught(event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => onUncaught(event.reason));
}
