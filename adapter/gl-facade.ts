import { emulateVertexArrays } from './vertex-arrays';

/** Three sheets and the friends' canvas. Pixi writes a shader branch for each unit that it is told of. */
export const TEXTURE_UNITS = 4;

/** The least that GLSL allows `highp`. */
const HIGHP_BITS = 16;

function compilesHighp(gl: WebGLRenderingContext): boolean {
  const shader = gl.createShader(gl.FRAGMENT_SHADER);
  if (!shader) return false;
  gl.shaderSource(shader, 'precision highp float;void main(){gl_FragColor=vec4(1.);}');
  gl.compileShader(shader);
  const compiles = Boolean(gl.getShaderParameter(shader, gl.COMPILE_STATUS));
  gl.deleteShader(shader);
  return compiles;
}

/** What Pixi gets in place of the host's context. Pixi adds methods to it, and iOS has sealed the real one. */
export function createGlFacade(gl: WebGLRenderingContext): WebGLRenderingContext {
  // The proxy copies each member onto the facade when it is first used, so later calls do not pay for a proxy.
  const copier = new Proxy(
    {},
    {
      get(_, name, facade): unknown {
        const member = Reflect.get(gl, name);
        const value = typeof member === 'function' ? member.bind(gl) : member;
        Object.defineProperty(facade, name, { value, writable: true });
        return value;
      },
    },
  );

  const { extension, ...vertexArrayCalls } = emulateVertexArrays(gl);
  return Object.assign(Object.create(copier), vertexArrayCalls, {
    // Sprites need no extension, and asking for Pixi's twenty slows the launch.
    getExtension(name: string): unknown {
      if (name === 'OES_vertex_array_object') return extension;
      return name === 'OES_element_index_uint' ? gl.getExtension(name) : null;
    },
    getParameter: (name: number): unknown =>
      name === gl.MAX_TEXTURE_IMAGE_UNITS ? TEXTURE_UNITS : gl.getParameter(name),
    // Pixi throws on no answer, and falls back to `mediump` on a wrong one, so the compiler has the last word.
    getShaderPrecisionFormat: (shader: number, kind: number): { precision: number } => ({
      precision: gl.getShaderPrecisionFormat?.(shader, kind)?.precision || (compilesHighp(gl) ? HIGHP_BITS : 0),
    }),
    // Pixi asks only to warn about the stencil buffer, which we do not use and Android misreports.
    getContextAttributes: (): null => null,
  });
}
