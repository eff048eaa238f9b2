// Instancing and 32-bit indices, on top of the emulated vertex arrays.
import { overrideGl } from '../../gl-facade';
import { unsupported } from '../unsupported';
import { type InstancedArray, WideIndices } from './wide-indices';

export function withGeometry(gl: WebGLRenderingContext): WebGLRenderingContext {
  const vertexArrays = gl.getExtension('OES_vertex_array_object') as OES_vertex_array_object;
  const wideIndices = gl.getExtension('OES_element_index_uint') ? undefined : new WideIndices(gl);
  let hostInstancing: ANGLE_instanced_arrays | null = null;
  let bound: InstancedArray | null = null;

  function instancing(): ANGLE_instanced_arrays {
    if (hostInstancing) return hostInstancing;
    throw unsupported('Instanced geometry', 'This GPU has no ANGLE_instanced_arrays. Use a ParticleContainer.');
  }

  function bindVertexArrayOES(array: InstancedArray | null): void {
    for (const location of bound?.divisors?.keys() ?? []) instancing().vertexAttribDivisorANGLE(location, 0);
    bound = array;
    vertexArrays.bindVertexArrayOES(array);
    wideIndices?.bindArray(array);
    for (const [location, divisor] of array?.divisors ?? []) instancing().vertexAttribDivisorANGLE(location, divisor);
  }

  function drawElements(mode: number, count: number, type: number, offset: number, instances?: number): void {
    if (wideIndices && type === gl.UNSIGNED_INT)
      wideIndices.draw(mode, count, offset, (length, from) =>
        drawElements(mode, length, gl.UNSIGNED_SHORT, from, instances),
      );
    else if (instances === undefined) gl.drawElements(mode, count, type, offset);
    else instancing().drawElementsInstancedANGLE(mode, count, type, offset, instances);
  }

  const instancedArrays = {
    drawElementsInstancedANGLE: drawElements,
    drawArraysInstancedANGLE: (mode: number, first: number, count: number, instances: number): void =>
      instancing().drawArraysInstancedANGLE(mode, first, count, instances),
    vertexAttribDivisorANGLE(location: number, divisor: number): void {
      instancing().vertexAttribDivisorANGLE(location, divisor);
      if (bound) bound.divisors = (bound.divisors ?? new Map()).set(location, divisor);
    },
  };

  return overrideGl(gl, {
    ...wideIndices?.bufferCalls(),
    drawElements,
    getExtension(name: string): unknown {
      if (name === 'OES_vertex_array_object') return { ...vertexArrays, bindVertexArrayOES };
      if (name === 'OES_element_index_uint' && wideIndices) return {};
      if (name !== 'ANGLE_instanced_arrays') return gl.getExtension(name);
      // Pixi asks again after a lost context, which has taken the old extension with it.
      hostInstancing = gl.getExtension(name);
      return instancedArrays;
    },
  });
}
