import { ContextProbe } from '../context-probe';
import { openWebGl } from '../gl-facade';
import type { HTMLElement } from './element';
import { Event } from './events';
import { createBrowserGl } from './gl/context';
import { attempt, hostScreen } from './host';
import { page } from './page';
import { warnOnce } from './unsupported';
import { innerHeight, innerWidth } from './viewport';

/** Asking whether the context was replaced waits on the GPU, so it is done about once a second, and after a return. */
const FRAMES_BETWEEN_CHECKS = 60;
/** A canvas whose shape is further than this from the window's looks stretched. */
const MOST_STRETCH = 1.05;

/** The host's one visible canvas, and the element that stands for it. */
class Screen {
  /** Where touches go. */
  element: HTMLElement = page.body;
  /** The first request for a context fixes its attributes, so the renderer's are noted here before Pixi's probes run. */
  attributes: WebGLContextAttributes = {};
  /** Undefined from the frame that finds the context lost, to the one that tells Pixi that it is back. */
  private probe: ContextProbe | undefined;
  private gl: WebGLRenderingContext | null | undefined;
  private framesToCheck = FRAMES_BETWEEN_CHECKS;

  /**
   * For code that only asks what WebGL can do. Pixi asks about precision as soon as a filter is made, perhaps before
   * `init`, so that is answered without opening the screen. The shaders are mended later if the GPU has no `highp`.
   */
  readonly probeGl = new Proxy(
    {
      FRAGMENT_SHADER: 0x8b30,
      HIGH_FLOAT: 0x8df2,
      getShaderPrecisionFormat: () => ({ precision: 23 }),
      isContextLost: () => false,
    },
    { get: (answers, name) => Reflect.get(name in answers ? answers : (this.openGl() ?? {}), name) },
  ) as unknown as WebGLRenderingContext;

  get isContextLost(): boolean {
    return Boolean(this.gl) && !this.probe;
  }

  show(element: HTMLElement): void {
    this.element = element;
    if (!element.isConnected) page.body.append(element);
  }

  openGl(asked: WebGLContextAttributes = this.attributes): WebGLRenderingContext | null {
    if (this.gl !== undefined) return this.gl;
    // A browser goes on showing a picture that is not drawn again, and WeChat does so only if the buffer is preserved.
    const attributes = { ...asked, depth: true, stencil: true, preserveDrawingBuffer: true };
    const hostGl = openWebGl(hostScreen, attributes);
    this.gl = hostGl && createBrowserGl(hostGl, hostScreen, attributes);
    if (hostGl) this.watch(hostGl);
    return this.gl;
  }

  /** WeChat sends no event for a lost or a restored context, so each frame looks, and sends the browser's events. */
  private watch(gl: WebGLRenderingContext): void {
    this.probe = new ContextProbe(gl);
    const look = (): void => {
      requestAnimationFrame(look);
      const isCheckDue = --this.framesToCheck < 0;
      const isLost = gl.isContextLost();
      if (this.probe && (isLost || (isCheckDue && this.probe.wasReplaced))) {
        this.probe = undefined;
        this.element.dispatchEvent(new Event('webglcontextlost', { cancelable: true }));
      }
      if (!this.probe && !isLost) {
        this.probe = new ContextProbe(gl);
        this.element.dispatchEvent(new Event('webglcontextrestored'));
      }
      if (isCheckDue) this.framesToCheck = FRAMES_BETWEEN_CHECKS;
      if (isCheckDue) this.warnOfStretch();
    };
    requestAnimationFrame(look);
    attempt(() => wx.onShow(() => (this.framesToCheck = 0)));
  }

  private warnOfStretch(): void {
    const stretch = (hostScreen.width * innerHeight) / (hostScreen.height * innerWidth);
    if (Math.max(stretch, 1 / stretch) > MOST_STRETCH)
      warnOnce("The canvas is not the window's shape, and WeChat stretches it to fit. Use resizeTo: window.");
  }
}

export const screen = new Screen();
