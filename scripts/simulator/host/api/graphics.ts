import { bytesOfDataUrl } from '../encodings';
import { WatchedGl } from '../gl';
import type { Host } from '../host';
import { alwaysPaints } from '../lazy-pixels';
import { natives } from '../natives';
import { createImage, decodeImage, hidden, wrapContext2d } from '../pictures';
import { fetchRemote } from './network';

const SLOW_IMAGE_MS = 6000;

/** Canvases and images. */
export class Graphics {
  gl: WatchedGl | undefined;
  isScreen2d = false;
  /** Files still being encoded, by their temporary path. */
  readonly encoding = new Map<string, Promise<unknown>>();
  private hasFailedOnce = false;

  constructor(
    private readonly host: Host,
    readonly screen: OffscreenCanvas,
    private readonly isShared: (picture: unknown) => boolean,
  ) {
    const { wx, clock, counts } = host;
    screen.width = host.launch.device.width;
    screen.height = host.launch.device.height;
    wx.sync('createCanvas', () =>
      this.wrapCanvas(counts.canvases++ === 0 ? screen : new natives.OffscreenCanvas(300, 150)),
    );
    wx.sync('createPath2D', () => new natives.Path2D());
    wx.sync('createImage', () =>
      createImage(
        clock,
        (src) => this.fetchImage(src),
        () => (wx.has('imageSlow') ? SLOW_IMAGE_MS : 0),
      ),
    );
  }

  private async fetchImage(src: string): Promise<ImageBitmap | undefined> {
    const { wx, launch } = this.host;
    if (wx.has('imageSilent')) return undefined;
    const failsNow = wx.has('imageFailsOnce') && !this.hasFailedOnce;
    this.hasFailedOnce ||= failsNow;
    const bytes = this.bytesAt(src);
    if (
      !bytes ||
      failsNow ||
      wx.has('imageFailsAlways') ||
      (wx.has('lateSheetsFail') && !/(first|share)\.png$/.test(src))
    )
      throw new Error('not loaded');
    return decodeImage(bytes, alwaysPaints(launch));
  }

  private bytesAt(src: string): Uint8Array | undefined {
    const { host } = this;
    if (src.startsWith('data:')) return bytesOfDataUrl(src);
    if (src.startsWith('https:')) return fetchRemote(host, src).bytes;
    const bytes = host.fileAt(src);
    if (!bytes && !host.launch.missingImages?.includes(src)) host.problem(`There is no image "${src}"`);
    return bytes;
  }

  private wrapCanvas(real: OffscreenCanvas): Partial<WechatMinigame.Canvas> {
    const { host } = this;
    const isScreen = real === this.screen;
    const readable = (): OffscreenCanvas => {
      if (isScreen && host.isScreenTainted)
        throw new Error('The screen cannot be read once the open data context is used.');
      return real;
    };
    // The first request fixes the kind of context and its attributes.
    let first: { kind: string; context: object } | undefined;
    const canvas = {
      getContext: (kind: string, attributes?: object): object | null => {
        const asked = kind === 'webgl2' && host.wx.has('fakeWebgl2') ? 'webgl' : kind;
        const context = first ? undefined : this.createContext(real, asked, attributes);
        if (context) first = { kind: asked, context };
        return first?.kind === asked ? first.context : null;
      },
      toTempFilePathSync: (): string => {
        if (host.wx.has('cardFails')) throw new Error('toTempFilePathSync:fail');
        const path = host.newTemporaryPath('png');
        const encode = async (blob: Blob): Promise<unknown> =>
          (host.files[path] = new Uint8Array(await blob.arrayBuffer()));
        this.encoding.set(path, host.clock.track(readable().convertToBlob().then(encode)));
        return path;
      },
    };
    for (const side of ['width', 'height'] as const) {
      Object.defineProperty(canvas, side, { get: () => real[side], set: (size: number) => (real[side] = size) });
    }
    hidden.set(canvas, readable);
    return canvas;
  }

  private createContext(
    real: OffscreenCanvas,
    kind: string,
    attributes: WebGLContextAttributes | undefined,
  ): object | undefined {
    const { wx, launch } = this.host;
    if (kind === '2d') {
      this.isScreen2d ||= real === this.screen;
      return wrapContext2d(real, (fault) => wx.has(fault));
    }
    if (kind !== 'webgl' || wx.has('noWebGl') || (real !== this.screen && wx.has('firstCanvasOnly'))) return undefined;
    const gl = real.getContext('webgl', {
      ...attributes,
      ...(wx.has('noStencil') && { stencil: false }),
      ...(alwaysPaints(launch) && { preserveDrawingBuffer: true }),
    }) as WebGLRenderingContext | null;
    if (!gl) return undefined;
    const watched = new WatchedGl(this.host, gl, this.isShared, !!attributes?.preserveDrawingBuffer);
    if (real === this.screen) this.gl = watched;
    return watched.context;
  }
}
