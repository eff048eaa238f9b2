import { openWebGl } from '../gl-facade';
import { CanvasRenderingContext2D } from './context-2d';
import { createBrowserGl } from './gl/context';
import { hostScreen } from './host';
import { Picture } from './picture';
import { screen } from './screen';

type Context = CanvasRenderingContext2D | WebGLRenderingContext;

/** A canvas gets the host's pixels only when it is first drawn on or from, since by then it may have become the screen. */
export class HTMLCanvasElement extends Picture {
  private hostCanvas: WechatMinigame.Canvas | undefined;
  private context: Context | null = null;
  private readonly size = { width: 300, height: 150 };
  private wasSized = false;

  constructor() {
    super('canvas');
  }

  get width(): number {
    return this.size.width;
  }

  set width(width: number) {
    this.resize('width', width);
  }

  get height(): number {
    return this.size.height;
  }

  set height(height: number) {
    this.resize('height', height);
  }

  get hostPicture(): WechatMinigame.Canvas {
    this.hostCanvas ??= Object.assign(wx.createCanvas(), this.size);
    return this.hostCanvas;
  }

  /** Makes this the canvas that the player sees and touches. */
  becomeScreen(): void {
    this.hostCanvas = Object.assign(hostScreen, this.size);
    this.context = null;
    screen.show(this);
  }

  getContext(kind: string, attributes: WebGLContextAttributes = {}): Context | null {
    const is2d = kind === '2d';
    if (!is2d && kind !== 'webgl' && kind !== 'experimental-webgl') return null;
    // A canvas with no size of its own only asks what WebGL can do. The screen answers, as no other may have WebGL.
    if (!is2d && !this.hostCanvas && !this.wasSized) return screen.probeGl;
    this.context ??= is2d ? this.open2d() : this.openGl(attributes);
    return this.context instanceof CanvasRenderingContext2D === is2d ? this.context : null;
  }

  /** There is no worker to hand it to, so the canvas serves as its own offscreen one. */
  transferControlToOffscreen(): HTMLCanvasElement {
    return this;
  }

  toDataURL(...format: [type?: string, quality?: number]): string {
    return Reflect.apply(this.hostPicture.toDataURL, this.hostPicture, format);
  }

  private resize(side: 'width' | 'height', size: number): void {
    this.size[side] = Math.max(0, Math.trunc(size) || 0);
    this.wasSized ||= size > 0;
    if (this.hostCanvas) this.hostCanvas[side] = this.size[side];
  }

  private open2d(): CanvasRenderingContext2D | null {
    const hostContext = this.hostPicture.getContext('2d');
    return hostContext ? new CanvasRenderingContext2D(this, hostContext) : null;
  }

  private openGl(attributes: WebGLContextAttributes): WebGLRenderingContext | null {
    if (this.hostCanvas === hostScreen) return screen.openGl(attributes);
    const hostGl = openWebGl(this.hostPicture, attributes);
    return hostGl && createBrowserGl(hostGl, this.hostPicture, attributes);
  }
}
