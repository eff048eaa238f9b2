// Each name exported here is a browser's global. esbuild binds it in every other file of the bundle, and no global is
// assigned. Only in this file does a bare name still mean the host's own.
import './later-functions';
import './pointers';
import { shareFrames } from '../frames';
import * as bindings from './globals';
import { beginFrame } from './time';
import { createWindow } from './window';

const { request, cancel } = shareFrames((callback) => requestAnimationFrame(callback), beginFrame);
const browserWindow = createWindow(bindings, globalThis);
/** Android has none, and Pixi's text code looks into it on import. */
const hostIntl = typeof Intl === 'undefined' ? {} : Intl;

/** Pixi would measure text on DevTools' real one, which knows none of the loaded fonts. */
export const OffscreenCanvas = undefined;
export const queueMicrotask = (task: () => void): void => void Promise.resolve().then(task);

export { AudioBuffer, AudioContext, OfflineAudioContext } from './audio-context';
export { HTMLAudioElement, HTMLAudioElement as Audio } from './audio-element';
export { HTMLCanvasElement } from './canvas';
export { CanvasRenderingContext2D, DOMMatrix } from './context-2d';
export { document } from './document';
export { DOMParser, HTMLElement, HTMLElement as Element } from './element';
export { atob, btoa, TextDecoder, TextEncoder } from './encoding';
export {
  CustomEvent,
  Event,
  EventTarget,
  KeyboardEvent,
  MouseEvent,
  PointerEvent,
  TouchEvent,
  WheelEvent,
} from './events';
export { fetch } from './files';
export { FontFace } from './fonts';
export { WebGLRenderingContext } from './gl/context';
export { HTMLImageElement, HTMLImageElement as Image } from './image';
export { location, navigator } from './navigator';
export { ResizeObserver } from './resize-observer';
export { localStorage, sessionStorage } from './storage';
export { performance } from './time';
export { URL, URLSearchParams } from './url';
export { HTMLVideoElement } from './video';
export { devicePixelRatio, innerHeight, innerWidth } from './viewport';
export { addEventListener, dispatchEvent, getComputedStyle, removeEventListener, screen, scrollTo } from './window';
export {
  browserWindow as globalThis,
  browserWindow as self,
  browserWindow as window,
  cancel as cancelAnimationFrame,
  hostIntl as Intl,
  request as requestAnimationFrame,
};
