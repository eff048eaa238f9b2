// Images and 2D contexts as a phone has them: plain objects, with the browser's own hidden behind.
import type { Fault } from '../faults';
import { natives } from './natives';
import type { VirtualClock } from './virtual-clock';

export type Drawable = ImageBitmap | OffscreenCanvas;

/** The browser's object behind each image and canvas that the game holds. */
export const hidden = new WeakMap<object, () => Drawable | undefined>();

export function reveal(picture: unknown): Drawable {
  const drawable = hidden.get(picture as object)?.();
  if (!drawable) throw new TypeError('That is not a loaded wx image or a wx canvas.');
  return drawable;
}

/** A picture as it was at one moment, whose pixels can be had later. */
export interface Still {
  readonly width: number;
  readonly height: number;
  pixels(): Drawable;
}

/** For a canvas that can say how it looks now without being painted. */
export const stills = new WeakMap<object, () => Still>();

/** Undefined for an ordinary canvas, which may be drawn on again at any time. */
export function stillOf(picture: unknown): Still | undefined {
  const still = stills.get(picture as object)?.();
  if (still) return still;
  const drawable = reveal(picture);
  if (!(drawable instanceof natives.ImageBitmap)) return undefined;
  return { width: drawable.width, height: drawable.height, pixels: () => drawable };
}

/** The same picture with its alpha not multiplied in, which cannot be undone without loss. */
const straightTwins = new WeakMap<Drawable, ImageBitmap>();

export async function decodeImage(bytes: Uint8Array, keepsStraightAlpha = false): Promise<ImageBitmap> {
  const blob = new natives.Blob([bytes as BlobPart]);
  const bitmap = await natives.createImageBitmap(blob, { premultiplyAlpha: 'premultiply' });
  if (keepsStraightAlpha)
    straightTwins.set(bitmap, await natives.createImageBitmap(blob, { premultiplyAlpha: 'none' }));
  return bitmap;
}

/** The browser ignores WebGL's unpacking flags for a bitmap, and obeys them for a canvas. A phone always obeys them. */
export function forUpload(picture: Drawable, isPremultiplied: boolean, isFlipped: boolean): Drawable {
  if (!(picture instanceof natives.ImageBitmap)) return picture;
  const ready = isPremultiplied ? picture : straightTwins.get(picture);
  if (ready && !isFlipped) return ready;
  const canvas = new natives.OffscreenCanvas(picture.width, picture.height);
  openPen(canvas).drawImage(picture, 0, 0);
  return canvas;
}

/** `fetch` gives the picture, rejects, or gives undefined for an image that never answers. */
export function createImage(
  clock: VirtualClock,
  fetch: (src: string) => Promise<Drawable | undefined>,
  delayMs: () => number = () => 0,
): WechatMinigame.Image {
  let src = '';
  let requests = 0;
  let loaded: Drawable | undefined;
  const image = {
    width: 0,
    height: 0,
    onload: undefined as (() => void) | undefined,
    onerror: undefined as ((error: object) => void) | undefined,
    get src(): string {
      return src;
    },
    set src(path: string) {
      src = path;
      const request = ++requests;
      const unlessReplaced = (action: () => void) => (): void => {
        if (request === requests) action();
      };
      if (!path) return;
      const arrive = (drawable: Drawable): void => {
        loaded = drawable;
        Object.assign(image, { width: drawable.width, height: drawable.height }).onload?.();
      };
      clock.track(fetch(path)).then(
        (drawable) =>
          drawable &&
          clock.after(
            delayMs(),
            unlessReplaced(() => arrive(drawable)),
          ),
        () =>
          clock.after(
            0,
            unlessReplaced(() => image.onerror?.({ errMsg: `cannot load ${path}` })),
          ),
      );
    },
  };
  hidden.set(image, () => loaded);
  return Object.seal(image) as WechatMinigame.Image;
}

/** A phone's 2D context has none of these. */
const NEWER_2D = ['roundRect', 'ellipse', 'reset', 'filter', 'direction', 'letterSpacing', 'canvas', 'isPointInPath'];
/** WeChat documents that on a phone these give a wrong picture, and no error. */
const BROKEN_BLEND_MODES = ['source-in', 'source-out', 'destination-atop', 'lighter', 'copy'];

type Pen = OffscreenCanvasRenderingContext2D;

/** This keeps the canvas on the processor, which is far faster than a GPU in software. */
export const openPen = (canvas: OffscreenCanvas): Pen => canvas.getContext('2d', { willReadFrequently: true }) as Pen;

/** Sees each property that is set, and each call that the browser has accepted. */
interface PenWatcher {
  set(name: string, value: unknown): void;
  call(name: string, args: unknown[]): void;
}

type HasFault = (fault: Fault) => boolean;

function measureText(pen: Pen, text: string, hasFault: HasFault): Partial<TextMetrics> {
  const { width, actualBoundingBoxAscent: ascent, actualBoundingBoxDescent: descent } = pen.measureText(text);
  if (!hasFault('shortTextMetrics')) return { width };
  return { width, actualBoundingBoxAscent: ascent / 2, actualBoundingBoxDescent: descent / 2 };
}

export function wrapPen(pen: Pen, watcher?: PenWatcher, hasFault: HasFault = () => false): object {
  return new Proxy(
    {},
    {
      set(own, name: string, value: unknown): boolean {
        if (NEWER_2D.includes(name) || !(name in pen)) return Reflect.set(own, name, value);
        const isBroken =
          hasFault('few2dBlendModes') &&
          name === 'globalCompositeOperation' &&
          BROKEN_BLEND_MODES.includes(value as string);
        watcher?.set(name, value);
        return Reflect.set(pen, name, isBroken ? 'source-over' : value);
      },
      has: (own, name: string): boolean => name in own || (name in pen && !NEWER_2D.includes(name)),
      get(own, name: string): unknown {
        if (NEWER_2D.includes(name) || !(name in pen)) return Reflect.get(own, name);
        const member = Reflect.get(pen, name);
        if (typeof member !== 'function') return member;
        if (name === 'measureText') return (text: string) => measureText(pen, text, hasFault);
        if ((name === 'fillText' || name === 'strokeText') && hasFault('blankText')) return () => undefined;
        return (...args: unknown[]) => {
          const takesPicture = name === 'drawImage' || name === 'createPattern';
          const result = member.apply(pen, takesPicture ? [reveal(args[0]), ...args.slice(1)] : args);
          watcher?.call(name, args);
          return result;
        };
      },
    },
  );
}

export const wrapContext2d = (canvas: OffscreenCanvas, hasFault?: HasFault): object =>
  wrapPen(openPen(canvas), undefined, hasFault);
