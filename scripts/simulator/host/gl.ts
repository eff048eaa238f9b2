import type { Quad } from '../protocol';
import { DrawingBuffer } from './drawing-buffer';
import type { Host } from './host';
import { alwaysPaints, LazyPixels, mayPutOffPixels } from './lazy-pixels';
import { natives } from './natives';
import { forUpload, reveal, stillOf } from './pictures';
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
  /** Only where every frame is painted. */
  private readonly buffer: DrawingBuffer | undefined;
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
    isPreserved: boolean,
  ) {
    this.isPainting = alwaysPaints(host.launch);
    this.buffer = this.isPainting ? new DrawingBuffer(gl, isPreserved) : undefined;
    this.lazy = mayPutOffPixels(host.launch) ? new LazyPixels(gl) : undefined;
    const members: Record<string, unknown> = {};
    for (const name in gl) {
      const member = Reflect.get(gl, name);
      if (name !== 'canvas') members[name] = typeof member === 'function' ? member.bind(gl) : member;
    }
    Object.assign(members, this.faultyCalls(), this.shaderCalls(), this.textureCalls());
    Object.assign(
      members,
      this.drawingCalls(),
      this.buffer ? this.paintingCalls(this.buffer) : this.unpaintedCalls(members),
    );
    Object.defineProperties(members, {
      drawingBufferWidth: { get: () => (this.lazy ? gl.canvas.width : gl.drawingBufferWidth) },
      drawingBufferHeight: { get: () => (this.lazy ? gl.canvas.height : gl.drawingBufferHeight) },
    });
    this.context = Object.create(members);
    if (host.wx.has('sealedGl')) Object.freeze(Object.getPrototypeOf(Object.freeze(this.context)));
    this.handleLoss();
    host.on('startPainting', () => {
      this.isPainting = true;
    });
    host.clock.frameGates.push(() => {
      this.buffer?.show();
      if (!host.wx.has('bufferDropped')) return true;
      if (this.buffer) this.buffer.wipe();
      else (this.context as WebGLRenderingContext).clear(gl.COLOR_BUFFER_BIT);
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
    const nothing = (): void => undefined;
    const broken = {
      createVertexArrayOES: (): null => null,
      bindVertexArrayOES: nothing,
      deleteVertexArrayOES: nothing,
    };
    const isAbsent = (name: string): boolean =>
      (/element_index_uint$/i.test(name) && wx.has('no32BitIndices')) ||
      (/vertex_array_object$/i.test(name) && wx.has('noVertexArrays'));
    return {
      framebufferTexture2D: (target, attachment, kind, texture, level) =>
        gl.framebufferTexture2D(target, attachment, kind, wx.has('incompleteFramebuffers') ? null : texture, level),
      getExtension: ((name: string): unknown => {
        if (isAbsent(name)) return null;
        if (/vertex_array_object$/i.test(name) && wx.has('nullVertexArrays')) return broken;
        const extension = gl.getExtension(name);
        return extension && /instanced_arrays$/i.test(name) ? this.watchInstancing(extension) : extension;
      }) as WebGLRenderingContext['getExtension'],
      getSupportedExtensions: () => gl.getSupportedExtensions()?.filter((name) => !isAbsent(name)) ?? null,
      getContextAttributes: () => ({
        ...gl.getContextAttributes(),
        ...(this.buffer && { preserveDrawingBuffer: this.buffer.isPreserved }),
        ...(wx.has('stencilMisreported') && { stencil: undefined }),
      }),
    };
  }

  private watchInstancing(real: ANGLE_instanced_arrays): ANGLE_instanced_arrays {
    const watched: ANGLE_instanced_arrays = {
      VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE: real.VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE,
      vertexAttribDivisorANGLE: real.vertexAttribDivisorANGLE.bind(real),
      drawArraysInstancedANGLE: (...args) => this.draw(() => real.drawArraysInstancedANGLE(...args)),
      drawElementsInstancedANGLE: (mode, count, type, offset, instances) =>
        this.draw(() => real.drawElementsInstancedANGLE(mode, count, this.indexType(type), offset, instances)),
    };
    return this.host.wx.has('sealedGl') ? Object.freeze(watched) : watched;
  }

  /** A type that the GPU lacks becomes one that no GPU has, which gives the same error. */
  private indexType(type: number): number {
    return type === this.gl.UNSIGNED_INT && this.host.wx.has('no32BitIndices') ? this.gl.FLOAT : type;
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
      const [target, level] = args;
      const texture = target === gl.TEXTURE_2D ? bound[this.unit] : gl.getParameter(gl.TEXTURE_BINDING_CUBE_MAP);
      const isWhole = method === 'texImage2D' && level === 0;
      const isPremultiplied = isPicture && gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL) !== false;
      const isFlipped = isPicture && !!gl.getParameter(gl.UNPACK_FLIP_Y_WEBGL);
      if (isWhole) this.lazy?.forget(texture);
      else this.lazy?.catchUp();
      const mayWait = this.lazy && isWhole && target === gl.TEXTURE_2D && isPremultiplied && !isFlipped;
      const still = mayWait ? stillOf(source) : undefined;
      const picture = still ?? (isPicture ? forUpload(reveal(source), isPremultiplied, isFlipped) : undefined);
      if (isWhole) sizes.set(texture, picture ? [picture.width, picture.height] : [Number(args[3]), Number(args[4])]);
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
        if (target === gl.TEXTURE_2D) bound[this.unit] = texture;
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

  private draw(paint: () => void, check: () => void = paint): void {
    const { gl, host } = this;
    if (host.wx.has('drawThrows')) throw new Error('drawElements: simulated fault');
    this.buffer?.use();
    if (this.isPainting) {
      this.lazy?.catchUp();
      paint();
    } else {
      check();
      this.unpainted.push(paint);
    }
    if (host.wx.has('slowDraws')) host.clock.time += SLOW_DRAW_MS;
    host.counts.draws++;
    if (this.firstSpritesAt !== 0 || !this.holdsAtlas(0)) return;
    // Reading a pixel waits for the upload and the shader, which are part of a launch.
    if (!this.lazy && !this.buffer) gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    this.firstSpritesAt = natives.now();
  }

  private drawingCalls(): Record<string, unknown> {
    const { gl } = this;
    return {
      bufferData: (target: number, data: Float32Array, usage: number): void => {
        if (target === gl.ARRAY_BUFFER) this.vertices = data instanceof Float32Array ? data : undefined;
        this.lazy?.forgetDraw();
        gl.bufferData(target, data, usage);
      },
      drawArrays: (mode: number, first: number, count: number): void =>
        this.draw(() => gl.drawArrays(mode, first, count)),
      drawElements: (mode: number, count: number, asked: number, offset: number): void => {
        const type = this.indexType(asked);
        const isRepeat = this.lazy?.isRepeatedDraw(mode, count, type, offset);
        this.draw(
          () => gl.drawElements(mode, count, type, offset),
          // A draw of nothing is checked like any other, but for its range.
          () => gl.drawElements(mode, isRepeat ? 0 : count, type, offset),
        );
        this.indexCount = count;
      },
    };
  }

  private paintingCalls(buffer: DrawingBuffer): Record<string, unknown> {
    const { gl } = this;
    const calls: Record<string, unknown> = {};
    for (const name of ['clear', 'readPixels', 'copyTexImage2D', 'copyTexSubImage2D'] as const) {
      calls[name] = (...args: unknown[]): void => {
        if (name === 'clear') this.indexCount = 0;
        buffer.use();
        Reflect.apply(gl[name], gl, args);
      };
    }
    return calls;
  }

  /** An empty scissor keeps draws from filling pixels, so whatever needs the scissor or those pixels is refused. */
  private unpaintedCalls(members: Record<string, unknown>): Record<string, unknown> {
    const { gl, host } = this;
    const calls: Record<string, unknown> = {};
    for (const name of [
      'scissor',
      'framebufferTexture2D',
      'copyTexImage2D',
      'copyTexSubImage2D',
      'generateMipmap',
    ] as const) {
      const call = members[name] as (...args: unknown[]) => void;
      calls[name] = (...args: unknown[]): void => {
        if (name !== 'generateMipmap' && !this.isPainting)
          host.problem(`gl.${name} needs a phone with paintsEveryFrame`);
        this.lazy?.catchUp();
        call(...args);
      };
    }
    return {
      ...calls,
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
