type PointerArguments = Parameters<WebGLRenderingContext['vertexAttribPointer']>;

/** What a vertex array remembers. */
export interface VertexArray {
  indices: WebGLBuffer | null;
  attributes: Map<number, { buffer: WebGLBuffer | null; pointer: PointerArguments }>;
}

type Emulation = Pick<WebGLRenderingContext, 'bindBuffer' | 'vertexAttribPointer'> & { extension: object };

/**
 * Pixi throws without OES_vertex_array_object, which some phones lack and others get wrong. So every phone
 * gets this stand-in. It costs a few calls each time that Pixi changes arrays.
 */
export function emulateVertexArrays(gl: WebGLRenderingContext): Emulation {
  let bound: VertexArray | null = null;
  let vertices: WebGLBuffer | null = null;

  function bindVertexArrayOES(array: VertexArray | null): void {
    for (const location of bound?.attributes.keys() ?? []) gl.disableVertexAttribArray(location);
    bound = array;
    if (!array) return;
    for (const [location, { buffer, pointer }] of array.attributes) {
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(...pointer);
      vertices = buffer;
    }
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, array.indices);
  }

  return {
    bindBuffer(target: number, buffer: WebGLBuffer | null): void {
      if (target === gl.ARRAY_BUFFER) vertices = buffer;
      else if (bound) bound.indices = buffer;
      gl.bindBuffer(target, buffer);
    },
    vertexAttribPointer(...pointer: PointerArguments): void {
      bound?.attributes.set(pointer[0], { buffer: vertices, pointer });
      gl.vertexAttribPointer(...pointer);
    },
    extension: {
      createVertexArrayOES: (): VertexArray => ({ indices: null, attributes: new Map() }),
      deleteVertexArrayOES: (): void => undefined,
      bindVertexArrayOES,
    },
  };
}
