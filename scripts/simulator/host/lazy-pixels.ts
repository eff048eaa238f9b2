import type { Launch } from '../protocol';
import type { Still } from './pictures';

export interface TimedLaunch extends Launch {
  /** For a benchmark: no work is put off, though the clock is stepped. */
  readonly isTimed?: boolean | undefined;
}

export const alwaysPaints = ({ steppedFrom, paintsEveryFrame }: Launch): boolean =>
  steppedFrom === undefined || !!paintsEveryFrame;

export const mayPutOffPixels = (launch: TimedLaunch): boolean => !alwaysPaints(launch) && !launch.isTimed;

type Texture = WebGLTexture | null | undefined;

const SIDES = ['width', 'height'] as const;

/**
 * Puts off what costs a software GPU the most, a large drawing buffer and the texels of an upload, until something is
 * painted. The picture is then the one that doing it all at once would have given.
 */
export class LazyPixels {
  private readonly size: Record<(typeof SIDES)[number], number>;
  private readonly largestTexture: number;
  private lastDraw = '';
  private wasResized = false;
  private readonly uploads = new Map<Texture, () => void>();

  constructor(private readonly gl: WebGLRenderingContext) {
    this.largestTexture = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    this.size = { width: gl.canvas.width, height: gl.canvas.height };
    for (const side of SIDES) {
      Object.defineProperty(gl.canvas, side, {
        get: () => this.size[side],
        set: (size: number): void => {
          this.size[side] = Math.trunc(size);
          this.wasResized = true;
        },
      });
    }
  }

  /** `texImage2D` of a picture. One texel stands in for any that would fit, so the browser still checks the call. */
  upload(texture: Texture, args: unknown[], still: Still): void {
    const { gl } = this;
    const [target, level, internal, format, type] = args as [number, number, number, number, number];
    const longest = Math.max(still.width, still.height);
    const side = longest > this.largestTexture ? longest : 1;
    gl.texImage2D(target, level, internal, side, side, 0, format, type, null);
    this.uploads.set(texture, () => gl.texImage2D(target, level, internal, format, type, still.pixels()));
  }

  /** For a texture that is deleted or filled anew. */
  forget(texture: Texture): void {
    this.uploads.delete(texture);
  }

  forgetAll(): void {
    this.uploads.clear();
  }

  /** Whether the browser has just seen this very draw, on buffers of the same sizes. */
  isRepeatedDraw(...args: number[]): boolean {
    const before = this.lastDraw;
    this.lastDraw = args.join();
    return this.lastDraw === before;
  }

  forgetDraw(): void {
    this.lastDraw = '';
  }

  /** Does all that was put off. */
  catchUp(): void {
    const { gl, uploads } = this;
    if (this.wasResized)
      for (const side of SIDES) Reflect.set(Object.getPrototypeOf(gl.canvas), side, this.size[side], gl.canvas);
    this.wasResized = false;
    if (uploads.size === 0 || gl.isContextLost()) return;
    const bound = gl.getParameter(gl.TEXTURE_BINDING_2D);
    const wasPremultiplying = gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL);
    const wasFlipping = gl.getParameter(gl.UNPACK_FLIP_Y_WEBGL);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    for (const [texture, upload] of uploads) {
      gl.bindTexture(gl.TEXTURE_2D, texture ?? null);
      upload();
    }
    uploads.clear();
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, wasPremultiplying);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, wasFlipping);
    gl.bindTexture(gl.TEXTURE_2D, bound);
  }
}
