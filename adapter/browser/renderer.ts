// Gives the screen to Pixi's renderer, however the program makes one.
import {
  AbstractRenderer,
  type AutoDetectOptions,
  ImageSource,
  type Renderer,
  type RendererOptions,
  type TextureSource,
  type WebGLRenderer,
} from 'pixi.js';
import { HTMLCanvasElement } from './canvas';
import { PointerEvent } from './events';
import { screen } from './screen';
import { warnOnce } from './unsupported';

type Options = Partial<RendererOptions>;

/** Pixi's probe for WebGL comes before its renderer, and must open the screen as the renderer would have. */
export function noteAttributes(given: Partial<AutoDetectOptions>): void {
  const options = { ...given, ...given.webgl };
  screen.attributes = {
    alpha: (options.backgroundAlpha ?? 1) < 1,
    antialias: Boolean(options.antialias && !options.useBackBuffer),
    premultipliedAlpha: options.premultipliedAlpha ?? true,
    powerPreference: options.powerPreference ?? 'default',
  };
}

/** Pixi ignores `pointercancel`, which a phone sends for a swipe from its edge. The press would never end. */
function endCancelledPresses(renderer: Renderer, canvas: HTMLCanvasElement): void {
  canvas.addEventListener('pointercancel', (event: PointerEvent) => {
    // With no target, Pixi takes it for a release outside: `pointerupoutside`, and no tap.
    const release = new PointerEvent('pointerup', { ...event, target: null });
    // biome-ignore lint/complexity/useLiteralKeys: it is private
    renderer.events?.['_onPointerUp'](release);
  });
}

/** On WebGL 1, Pixi asks for neither repeats nor mipmaps at most sizes. Our context can give both (see gl/textures.ts). */
function allowAnyTextureSize({ texture, context: { supports } }: WebGLRenderer): void {
  const allowDuring = (method: string, flag: keyof typeof supports, when: (source: TextureSource) => boolean): void => {
    const original = Reflect.get(texture, method);
    Reflect.set(texture, method, (source: TextureSource, ...rest: unknown[]): unknown => {
      const before = supports[flag];
      supports[flag] = when(source);
      const result = original.call(texture, source, ...rest);
      // The flag is not left on, since a TilingSprite is sharper on its own shader than on a stretched texture.
      supports[flag] = before;
      return result;
    });
  };
  allowDuring('updateStyle', 'nonPowOf2wrapping', () => true);
  allowDuring('_initSource', 'nonPowOf2mipmaps', (source) => source instanceof ImageSource);
}

let onScreen: Renderer | undefined;
let wasScreenUsed = false;

const { init, render, destroy } = AbstractRenderer.prototype;

AbstractRenderer.prototype.init = async function (this: Renderer, options: Options = {}): Promise<void> {
  const given = options.canvas ?? options.view;
  const canvas = given instanceof HTMLCanvasElement ? given : new HTMLCanvasElement();
  if (onScreen) warnOnce('A mini-game has one screen, so what a second renderer draws is not shown.');
  else canvas.becomeScreen();
  onScreen ??= this;
  await init.call(this, { ...options, canvas });
  endCancelledPresses(this, canvas);
  if ('gl' in this) allowAnyTextureSize(this);
  // A renderer that has been destroyed leaves its state in the screen's context.
  if (wasScreenUsed && onScreen === this) this.resetState();
  wasScreenUsed = true;
};

// Pixi would remember a shader that it built in a lost context as having no attributes, and never draw with it.
AbstractRenderer.prototype.render = function (this: Renderer, ...args: unknown[]): void {
  if (!screen.isContextLost) Reflect.apply(render, this, args);
};

AbstractRenderer.prototype.destroy = function (this: Renderer, ...options: Parameters<typeof destroy>): void {
  if (onScreen === this) onScreen = undefined;
  destroy.apply(this, options);
};
