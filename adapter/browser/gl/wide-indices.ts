import type { VertexArray } from '../../vertex-arrays';
import { unsupported } from '../unsupported';
import { type IndexRun, narrowIndices } from './index-runs';

/** `divisors` has each attribute that advances by instance, by location. */
export type InstancedArray = VertexArray & { divisors?: Map<number, number> };

/** The 32-bit indices that a buffer was given. The GPU holds `runs` of 16-bit ones, made at the first draw after a change. */
interface Contents {
  readonly wide: Uint32Array;
  readonly usage: number;
  runs?: IndexRun[] | undefined;
}

/** For a GPU with no 32-bit indices, as on some iPhones. All of Pixi's meshes use them, however small. */
export class WideIndices {
  private readonly contents = new WeakMap<WebGLBuffer, Contents>();
  private array: InstancedArray | null = null;
  private buffer: WebGLBuffer | null = null;

  constructor(private readonly gl: WebGLRenderingContext) {}

  bindArray(array: InstancedArray | null): void {
    this.array = array;
    if (array) this.buffer = array.indices;
  }

  bufferCalls(): object {
    const { gl, contents } = this;
    const indexBuffer = (target: number): WebGLBuffer | null =>
      target === gl.ELEMENT_ARRAY_BUFFER ? this.buffer : null;
    return {
      bindBuffer: (target: number, buffer: WebGLBuffer | null): void => {
        if (target === gl.ELEMENT_ARRAY_BUFFER) this.buffer = buffer;
        gl.bindBuffer(target, buffer);
      },
      bufferData(target: number, data: BufferSource, usage: number): void {
        const buffer = indexBuffer(target);
        if (buffer) contents.delete(buffer);
        if (buffer && data instanceof Uint32Array) contents.set(buffer, { wide: data.slice(), usage });
        else gl.bufferData(target, data, usage);
      },
      bufferSubData(target: number, offset: number, data: BufferSource): void {
        const buffer = indexBuffer(target);
        const held = buffer && contents.get(buffer);
        if (held && data instanceof Uint32Array) {
          held.wide.set(data, offset / Uint32Array.BYTES_PER_ELEMENT);
          held.runs = undefined;
          return;
        }
        // Pixi reuses a large buffer for 16-bit indices, and counts on all of its bytes being there.
        if (held) gl.bufferData(target, held.wide.byteLength, held.usage);
        if (held) contents.delete(buffer);
        if (buffer && data instanceof Uint32Array) contents.set(buffer, { wide: data.slice(), usage: gl.DYNAMIC_DRAW });
        else gl.bufferSubData(target, offset, data);
      },
    };
  }

  /** Calls `drawShorts` for each run of the range, with the vertices moved along to that run's base. */
  draw(mode: number, count: number, offset: number, drawShorts: (count: number, offset: number) => void): void {
    const { gl } = this;
    const held = this.buffer && this.contents.get(this.buffer);
    if (!held) return;
    if (!held.runs) {
      // A strip cannot be cut, so it counts as one shape.
      const corners = { [gl.TRIANGLES]: 3, [gl.LINES]: 2, [gl.POINTS]: 1 }[mode] ?? held.wide.length;
      const { narrow, runs } = narrowIndices(held.wide, corners);
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, narrow, held.usage);
      held.runs = runs;
    }
    const first = offset / Uint32Array.BYTES_PER_ELEMENT;
    for (const { start, end, base, fits } of held.runs) {
      const [from, to] = [Math.max(start, first), Math.min(end, first + count)];
      if (from >= to) continue;
      if (!fits)
        throw unsupported('A triangle or strip that spans over 65,535 vertices', 'This GPU has no 32-bit indices.');
      if (base > 0) this.startVerticesAt(base);
      drawShorts(to - from, from * Uint16Array.BYTES_PER_ELEMENT);
      if (base > 0) this.startVerticesAt(0);
    }
  }

  private startVerticesAt(base: number): void {
    const { gl, array } = this;
    for (const [location, { buffer, pointer }] of array?.attributes ?? []) {
      if (array?.divisors?.get(location)) continue;
      const [, size, type, isNormalised, stride, offset] = pointer;
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.vertexAttribPointer(location, size, type, isNormalised, stride, offset + base * stride);
      // That call was remembered as the array's own.
      array?.attributes.set(location, { buffer, pointer });
    }
  }
}
