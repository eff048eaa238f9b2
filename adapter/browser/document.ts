import { HTMLAudioElement } from './audio-element';
import { HTMLCanvasElement } from './canvas';
import { HTMLElement } from './element';
import { fonts } from './fonts';
import { HTMLImageElement } from './image';
import { page } from './page';
import { HTMLInputElement } from './text-input';
import { PACKAGE_URL } from './url';
import { HTMLVideoElement } from './video';

const ELEMENTS = new Map<string, new () => HTMLElement>([
  ['audio', HTMLAudioElement],
  ['canvas', HTMLCanvasElement],
  ['img', HTMLImageElement],
  ['input', HTMLInputElement],
  ['video', HTMLVideoElement],
]);

function createElement(tagName: string): HTMLElement {
  const Element = ELEMENTS.get(tagName.toLowerCase());
  return Element ? new Element() : new HTMLElement(tagName);
}

const standIns = new Map<string, HTMLElement>();

/**
 * A mini-game has no index.html, so an element that the program expects to find there is made when it is asked for.
 * It is a canvas, which can serve either as Pixi's canvas or as the container for one.
 */
function querySelector(selector: string): HTMLElement | null {
  const found = page.querySelectorAll(selector)[0] ?? standIns.get(selector);
  if (found || !/^(canvas|\w*[#.][\w-]+)$/.test(selector)) return found ?? null;
  const standIn = page.body.appendChild(new HTMLCanvasElement());
  standIn.id = selector.split('#')[1] ?? '';
  standIns.set(selector, standIn);
  return standIn;
}

export const document = Object.assign(page, {
  baseURI: PACKAGE_URL,
  fonts,
  createElement,
  createElementNS: (_namespace: string, tagName: string): HTMLElement => createElement(tagName),
  createTextNode: (text: string): string => text,
  querySelector,
  getElementById: (id: string): HTMLElement | null => querySelector(`#${id}`),
});
