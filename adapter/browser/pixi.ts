// What a program gets when it imports 'pixi.js': the user's own Pixi, with the few changes that a fake DOM cannot make.
import 'pixi.js/unsafe-eval';
import {
  Application,
  type ApplicationOptions,
  type AutoDetectOptions,
  detectAvif,
  autoDetectRenderer as detectRenderer,
  detectWebp,
  ExtensionType,
  extensions,
  GlProgram,
  type Renderer,
} from 'pixi.js';
import { noteAttributes } from './renderer';
import { unsupported } from './unsupported';
import { noVideo } from './video';

export * from 'pixi.js';

// A phone's `mediump` has 16 bits: too few to tell a large sheet's texels apart.
GlProgram.defaultOptions.preferredFragmentPrecision = 'highp';

// WeChat drops both formats from a package, so an asset that lists several must take another.
extensions.remove(detectAvif, detectWebp);

// Pixi would only say that it has no parser for the file, and load it as null.
extensions.add({
  extension: ExtensionType.LoadParser,
  name: 'noVideo',
  id: 'no-video',
  test: (url: string): boolean => /^data:video|\.(mp4|m4v|webm|ogv|mov)(\?|$)/i.test(url),
  load: noVideo,
});

const { init } = Application.prototype;
Application.prototype.init = function (options: Partial<ApplicationOptions> = {}): Promise<void> {
  noteAttributes(options);
  return init.call(this, options);
};

export function autoDetectRenderer(options: Partial<AutoDetectOptions> = {}): Promise<Renderer> {
  noteAttributes(options);
  return detectRenderer(options);
}

export class HTMLText {
  constructor() {
    throw unsupported('HTMLText', 'Use Text, whose tagStyles can mix styles.');
  }
}

export class DOMContainer {
  constructor() {
    throw unsupported('DOMContainer', 'There is no HTML to show. Use @pixi/ui for fields and buttons.');
  }
}
