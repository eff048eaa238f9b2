import { createGlFacade, overrideGl } from './gl-facade';

/** Three sheets and the friends' canvas. Pixi writes a shader branch for each unit that it is told of. */
export const TEXTURE_UNITS = 4;

/** Sprites need no others, and asking the host for Pixi's twenty slows the launch. */
const EXTENSIONS = ['OES_vertex_array_object', 'OES_element_index_uint'];

/** The context for a game that draws only sprites. */
export function createSpriteGl(hostGl: WebGLRenderingContext): WebGLRenderingContext {
  const gl = createGlFacade(hostGl);
  return overrideGl(gl, {
    getExtension: (name: string): unknown => (EXTENSIONS.includes(name) ? gl.getExtension(name) : null),
    getParameter: (name: number): unknown =>
      name === gl.MAX_TEXTURE_IMAGE_UNITS ? TEXTURE_UNITS : gl.getParameter(name),
    // Pixi asks only to warn about the stencil buffer, which sprites do not use and Android misreports.
    getContextAttributes: (): null => null,
  });
}
