import 'pixi.js/unsafe-eval';
import {
  type Adapter,
  Application,
  DOMAdapter,
  GlProgram,
  type ICanvas,
  type RenderTarget,
  type RgbaArray,
  type TextureSource,
  Ticker,
  WebGLRenderer,
} from 'pixi.js';
import { ContextProbe } from './context-probe';
import { CulledBatch } from './culled-batch';
import { openWebGl } from './gl-facade';
import { createSpriteGl } from './sprite-gl';

export class NoWebGlError extends Error {}

/** The buffer is preserved because a screen that stands still skips frames. */
const ATTRIBUTES = { alpha: false, antialias: false, depth: false, stencil: false, preserveDrawingBuffer: true };

/** The screen as Pixi expects a canvas: it listens for events that WeChat never sends. */
function asPixiCanvas(canvas: WechatMinigame.Canvas, gl: WebGLRenderingContext): ICanvas {
  const wrapper = { getContext: (): WebGLRenderingContext => gl, addEventListener: (): void => undefined };
  for (const side of ['width', 'height'] as const) {
    Object.defineProperty(wrapper, side, { get: () => canvas[side], set: (size: number) => (canvas[side] = size) });
  }
  return wrapper as unknown as ICanvas;
}

/** Pixi's Application on WeChat's screen canvas. */
export class WxApplication extends Application<WebGLRenderer> {
  private hostGl!: WebGLRenderingContext;
  private probe!: ContextProbe;

  /** Kept from frame to frame: Pixi would otherwise make these anew for each. */
  private readonly renderOptions = {
    container: this.stage,
    clear: true,
    clearColor: [0, 0, 0, 1] as RgbaArray,
    target: {} as RenderTarget,
  };

  /** Builds the renderer directly: Pixi's detection needs a second WebGL canvas, and its plugins a DOM. */
  override async init(): Promise<void> {
    const screen = wx.createCanvas();
    const hostGl = openWebGl(screen, ATTRIBUTES);
    if (!hostGl) throw new NoWebGlError();
    this.hostGl = hostGl;
    const gl = createSpriteGl(hostGl);
    const canvas = asPixiCanvas(screen, gl);
    DOMAdapter.set({
      // Pixi makes a canvas to test shader precision, but only the first canvas may have WebGL.
      createCanvas: () => canvas,
      // Pixi takes a context for WebGL 1 if it is an instance of this class. Ours always is WebGL 1.
      getWebGLRenderingContext: () => Object,
    } as unknown as Adapter);

    // A phone's `mediump` has 16 bits: too few to tell the atlas's texels apart. Pixi falls back to it where it must.
    GlProgram.defaultOptions.preferredFragmentPrecision = 'highp';
    // Pixi's housekeeping ticker would run for ever, with nothing to do while its collector is off.
    Ticker.system.autoStart = false;
    this.renderer = new WebGLRenderer();
    const { width, height } = screen;
    await this.renderer.init({
      canvas,
      width,
      height,
      preferWebGLVersion: 1,
      skipExtensionImports: true,
      gcActive: false,
    });
    this.renderOptions.target = this.renderer.view.renderTarget;
    this.ticker = new Ticker();
    this.probe = new ContextProbe(this.hostGl);
  }

  set clearColour(colour: number) {
    for (let channel = 0; channel < 3; channel++)
      this.renderOptions.clearColor[channel] = ((colour >> (16 - 8 * channel)) & 255) / 255;
  }

  /** Hands a picture to the GPU now, and not in the first frame that shows it. One that it has is sent again. */
  upload(source: TextureSource): void {
    if (this.isContextLost) return;
    if (source._gpuData[this.renderer.uid]) source.update();
    else this.renderer.texture.initSource(source);
    this.renderer.gl.flush();
  }

  /** Draws `batch`, if there is one, and the stage over it. */
  override render(batch?: CulledBatch): void {
    const { renderer, renderOptions, stage } = this;
    renderOptions.clear = true;
    // A ticker passes itself to a `render` that is added to it.
    if (batch instanceof CulledBatch) {
      renderer.renderTarget.renderStart(renderOptions);
      batch.draw(renderer);
      if (stage.children.length === 0) return;
      renderOptions.clear = false;
    }
    // Pixi does this only for options that it has not seen before.
    stage.updateLocalTransform();
    renderer.render(renderOptions);
  }

  get isContextLost(): boolean {
    return this.hostGl.isContextLost();
  }

  /** WeChat sends no event when it restores a context, so this asks. It waits on the GPU: not for every frame. */
  get wasContextReplaced(): boolean {
    return this.probe.wasReplaced;
  }

  /** Makes Pixi build its shaders, buffers and textures again. */
  rebuildContext(): void {
    // biome-ignore lint/complexity/useLiteralKeys: it is protected, and meant for the event that never comes
    this.renderer.context['handleContextRestored']();
    this.renderer.resetState();
    this.probe = new ContextProbe(this.hostGl);
  }
}
