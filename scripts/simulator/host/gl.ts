import type { Quad } from '../protocol';
import type { Host } from './host';
import { LazyPixels, mayPutOffPixels } from './lazy-pixels';
import { natives } from './natives';
import { reveal, stillOf } from './pictures';
import { withDarkFringes, withHalfFloats, withoutHighp } from './shaders';

/** Pixi's batch has x, y, u, v, colour and texture unit for each corner. */
const WORDS_PER_VERTEX = 6;
const SMALLEST_ATLAS = 1024;
const SLOW_DRAW_MS = 30;
const HALF_FLOAT = { rangeMin: 15, rangeMax: 15, precision: 10 };
const UNSUPPORTED = { rangeMin: 0, rangeMax: 0, precision: 0 };

/** The screen's WebGL context: a real one, seen through a phone's faults, and watched. */
export class WatchedGl {
  /** What the game is given. */
  readonly context: object;
  /** While false, draws are checked but fill no pixels, which is what lets tests run fast in software. */
  isPainting: boolean;
  /** The real time at which the atlas was first drawn. */
  firstSpritesAt = 0;
  private readonly lazy: LazyPixels | undefined;
  private vertices: Float32Array | undefined;
  private indexCount = 0;
  /** The clear and the draws of the present picture, if they filled no pixels. */
  private unpainted: (() => void)[] = [];
  private unit = 0;
  private readonly bound: (WebGLTexture | null)[] = [];
  private readonly sizes = new Map<WebGLTexture | null | undefined, [width: number, height: number]>();

  constructor(
    private readonly host: Host,
    private readonly gl: WebGLRenderingContext,
    private readonly isShared: (picture: unknown) => boolean,
  ) {
    this.isPainting = host.launch.steppedFrom === undefined;
    this.lazy = mayPutOffPixels(host.launch) ? new LazyPixels(gl) : undefined;
    const members: Record<string, unknown> = {};
    for (const name in gl) {
      const member = Reflect.get(gl, name);
      if (name !== 'canvas') members[name] = typeof member === 'function' ? member.bind(gl) : member;
    }
    this.context = Object.create(
      Object.assign(members, this.faultyCalls(), this.shaderCalls(), this.textureCalls(), this.drawingCalls()),
    );
    if (host.wx.has('sealedGl')) Object.freeze(Object.getPrototypeOf(Object.freeze(this.context)));
    this.handleLoss();
    host.clock.frameGates.push(() => {
      if (host.wx.has('bufferDropped')) (this.context as WebGLRenderingContext).clear(gl.COLOR_BUFFER_BIT);
      return true;
    });
  }

  checkErrors(): void {
    const error = this.gl.getError();
    if (error !== this.gl.NO_ERROR && error !== this.gl.CONTEXT_LOST_WEBGL)
      this.host.problem(`GL error 0x${error.toString(16)}`);
  }

  /** The sprites of the last draw call. */
  quads(): Quad[] {
    const { vertices } = this;
    if (!vertices) return [];
    const words = new Uint32Array(vertices.buffer, vertices.byteOffset, vertices.length);
    return Array.from({ length: this.indexCount / 6 }, (_, quad) => {
      const first = quad * 4 * WORDS_PER_VERTEX;
      const corners = (word: number): number[] =>
        [0, 1, 2, 3].map((corner) => vertices[first + corner * WORDS_PER_VERTEX + word] as number);
      const mean = (word: number): number => corners(word).reduce((sum, value) => sum + value) / 4;
      const [xs, ys] = [corners(0), corners(1)];
      const box = { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
      const unit = (words[first + 5] as number) >>> 16;
      const sheetHeight = this.holdsAtlas(unit) ? this.sizes.get(this.bound[unit])?.[1] : undefined;
      return { ...box, u: mean(2), v: mean(3), alpha: ((words[first + 4] as number) >>> 24) / 255, sheetHeight };
    });
  }

  private holdsAtlas(unit: number): boolean {
    return (this.sizes.get(this.bound[unit])?.[0] ?? 0) >= SMALLEST_ATLAS;
  }

  private faultyCalls(): Partial<WebGLRenderingContext> {
    const { gl } = this;
    const { wx } = this.host;
    const broken = { createVertexArrayOES: (): null => null, bindVertexArrayOES: (): void => undefined };
    return {
      getExtension: ((name: string): unknown => {
        if (name === 'OES_element_index_uint' && wx.has('no32BitIndices')) return null;
        if (!name.endsWith('vertex_array_object')) return gl.getExtension(name);
        return wx.has('noVertexArrays') ? null : wx.has('nullVertexArrays') ? broken : gl.getExtension(name);
      }) as WebGLRenderingContext['getExtension'],
      getContextAttributes: () => ({
        ...gl.getContextAttributes(),
        ...(wx.has('stencilMisreported') && { stencil: undefined }),
      }),
    };
  }

  private shaderCalls(): Partial<WebGLRenderingContext> {
    const { gl } = this;
    const { wx, launch } = this.host;
    const isPhone = ['ios', 'android'].includes(launch.device.platform);
    // A GPU does not change while a game runs.
    const lacksHighp = wx.has('noHighp');
    return {
      shaderSource: (shader: WebGLShader, source: string): void => {
        const edits = [lacksHighp && withoutHighp, wx.has('darkFringes') && withDarkFringes, isPhone && withHalfFloats];
        const isFragment = gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.FRAGMENT_SHADER;
        gl.shaderSource(shader, isFragment ? edits.reduce((text, edit) => (edit ? edit(text) : text), source) : source);
      },
      getShaderPrecisionFormat: (shader: number, kind: number): WebGLShaderPrecisionFormat | null => {
        if (wx.has('precisionUnknown')) return null;
        if (lacksHighp && shader === gl.FRAGMENT_SHADER && kind === gl.HIGH_FLOAT) return UNSUPPORTED;
        const isHalf = isPhone && (kind === gl.MEDIUM_FLOAT || kind === gl.LOW_FLOAT);
        return isHalf ? HALF_FLOAT : gl.getShaderPrecisionFormat(shader, kind);
      },
    };
  }

  private textureCalls(): Record<string, unknown> {
    const { gl, host, bound, sizes } = this;
    const upload = (method: 'texImage2D' | 'texSubImage2D', args: unknown[]): void => {
      const source = args[args.length - 1];
      const isPicture = source !== null && !ArrayBuffer.isView(source);
      if (method === 'texSubImage2D' && this.isShared(source))
        host.problem('texSubImage2D may refuse the shared canvas');
      // The browser ignores this flag for a decoded bitmap, so what it would change is refused instead.
      if (isPicture && !gl.isContextLost() && !gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL))
        host.problem('Only premultiplied uploads are simulated');
      const texture = bound[this.unit];
      if (method === 'texImage2D') this.lazy?.forget(texture);
      else this.lazy?.catchUp();
      const still = this.lazy && isPicture && method === 'texImage2D' ? stillOf(source) : undefined;
      const picture = still ?? (isPicture ? reveal(source) : undefined);
      if (method === 'texImage2D')
        sizes.set(texture, picture ? [picture.width, picture.height] : [Number(args[3]), Number(args[4])]);
      host.counts.uploads++;
      this.countTextures();
      if (
        picture &&
        method === 'texImage2D' &&
        (host.isHidden || host.isMinimised) &&
        host.wx.has('hiddenUploadDropped')
      )
        return;
      if (still) this.lazy?.upload(texture, args, still);
      else Reflect.apply(gl[method], gl, picture ? [...args.slice(0, -1), picture] : args);
    };
    return {
      texImage2D: (...args: unknown[]) => upload('texImage2D', args),
      texSubImage2D: (...args: unknown[]) => upload('texSubImage2D', args),
      activeTexture: (unit: number): void => {
        this.unit = unit - gl.TEXTURE0;
        gl.activeTexture(unit);
      },
      bindTexture: (target: number, texture: WebGLTexture | null): void => {
        bound[this.unit] = texture;
        gl.bindTexture(target, texture);
      },
      deleteTexture: (texture: WebGLTexture): void => {
        sizes.delete(texture);
        this.lazy?.forget(texture);
        this.countTextures();
        gl.deleteTexture(texture);
      },
    };
  }

  private drawingCalls(): Record<string, unknown> {
    const { gl, host } = this;
    return {
      bufferData: (target: number, data: Float32Array, usage: number): void => {
        if (target === gl.ARRAY_BUFFER) this.vertices = data;
        this.lazy?.forgetDraw();
        gl.bufferData(target, data, usage);
      },
      clear: (mask: number): void => {
        this.indexCount = 0;
        if (this.isPainting) this.lazy?.catchUp();
        gl.scissor(0, 0, 0, 0);
        if (this.isPainting) gl.disable(gl.SCISSOR_TEST);
        else gl.enable(gl.SCISSOR_TEST);
        gl.clear(mask);
        this.unpainted = this.isPainting ? [] : [(): void => gl.clear(mask)];
      },
      readPixels: (...args: Parameters<WebGLRenderingContext['readPixels']>): void => {
        // Only the last draw's state is still bound.
        if (this.unpainted.length > 2) host.problem('A stepped clock can read back only a picture of one draw');
        this.lazy?.catchUp();
        gl.disable(gl.SCISSOR_TEST);
        for (const paint of this.unpainted.splice(0)) paint();
        gl.readPixels(...args);
      },
      drawElements: (mode: number, count: number, type: number, offset: number): void => {
        if (host.wx.has('drawThrows')) throw new Error('drawElements: simulated fault');
        if (this.isPainting) this.lazy?.catchUp();
        const isRepeat = this.lazy?.isRepeatedDraw(mode, count, type, offset) && !this.isPainting;
        // A draw of nothing is checked like any other, but for its range.
        gl.drawElements(mode, isRepeat ? 0 : count, type, offset);
        if (!this.isPainting) this.unpainted.push(() => gl.drawElements(mode, count, type, offset));
        if (host.wx.has('slowDraws')) host.clock.time += SLOW_DRAW_MS;
        host.counts.draws++;
        this.indexCount = count;
        if (this.firstSpritesAt !== 0 || !this.holdsAtlas(0)) return;
        // Reading a pixel waits for the upload and the shader, which are part of a launch.
        if (!this.lazy) gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
        this.firstSpritesAt = natives.now();
      },
    };
  }

  private countTextures(): void {
    this.host.counts.textures = this.sizes.size;
    this.host.counts.textureBytes = [...this.sizes.values()].reduce(
      (sum, [width, height]) => sum + 4 * width * height,
      0,
    );
  }

  /** The browser's events stop here: a phone sends none. */
  private handleLoss(): void {
    const { gl, host } = this;
    const loser = gl.getExtension('WEBGL_lose_context');
    const once = (type: string, cause: () => void): Promise<void> =>
      new Promise((resolve) => {
        const arrive = (event: Event): void => {
          event.preventDefault();
          resolve();
        };
        gl.canvas.addEventListener(type, arrive, { once: true });
        cause();
      });
    host.on('loseContext', async () => {
      if (gl.isContextLost()) return;
      await once('webglcontextlost', () => loser?.loseContext());
      this.sizes.clear();
      this.lazy?.forgetAll();
      this.unit = this.indexCount = 0;
    });
    host.on('restoreContext', async () => {
      await host.clock.advance(0);
      if (gl.isContextLost()) await once('webglcontextrestored', () => loser?.restoreContext());
    });
  }
}
