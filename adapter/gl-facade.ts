import { emulateVertexArrays } from './vertex-arrays';

/** The atlas and the friends' canvas. Pixi writes a shader branch for each unit that it is told of. */
const TEXTURE_UNITS = 2;

/** What Pixi gets in place of the host's context. Pixi adds methods to it, and iOS has sealed the real one. */
export class GlFacade {
  constructor(gl: WebGLRenderingContext) {
    const members = gl as unknown as Record<string, unknown>;
    const copies: Record<string, unknown> = {};
    for (let holder = gl; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
      for (const name of Object.getOwnPropertyNames(holder)) {
        const member = members[name];
        if (name !== 'constructor') copies[name] = typeof member === 'function' ? member.bind(gl) : member;
      }
    }

    const { extension, ...vertexArrayCalls } = emulateVertexArrays(gl);
    Object.assign(this, copies, vertexArrayCalls, {
      // Sprites need no extension, and asking for Pixi's twenty slows the launch.
      getExtension: (name: string): unknown =>
        name === 'OES_vertex_array_object'
          ? extension
          : name === 'OES_element_index_uint'
            ? gl.getExtension(name)
            : null,
      getParameter: (name: number): unknown =>
        name === gl.MAX_TEXTURE_IMAGE_UNITS ? TEXTURE_UNITS : gl.getParameter(name),
      // Pixi asks only to warn about the stencil buffer, which we do not use and Android misreports.
      getContextAttributes: (): null => null,
    });
  }
}
