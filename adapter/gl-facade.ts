import { emulateVertexArrays } from './vertex-arrays';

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

/** A context that has `calls` in place of the same calls of `gl`, and is `gl` in all else. */
export function overrideGl(gl: WebGLRenderingContext, calls: object): WebGLRenderingContext {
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
  return Object.assign(Object.create(copier), calls);
}

/** What Pixi gets in place of the host's context. Pixi adds methods to it, and iOS has sealed the real one. */
export function createGlFacade(gl: WebGLRenderingContext): WebGLRenderingContext {
  const { extension, ...vertexArrayCalls } = emulateVertexArrays(gl);
  return overrideGl(gl, {
    ...vertexArrayCalls,
    getExtension: (name: string): unknown => (name === 'OES_vertex_array_object' ? extension : gl.getExtension(name)),
    // Pixi throws on no answer, and falls back to `mediump` on a wrong one, so the compiler has the last word.
    getShaderPrecisionFormat: (shader: number, kind: number): { precision: number } => ({
      precision: gl.getShaderPrecisionFormat?.(shader, kind)?.precision || (compilesHighp(gl) ? HIGHP_BITS : 0),
    }),
  });
}

/** WebGL 1 only: iOS has handed out a fake `webgl2`. */
export function openWebGl(
  canvas: WechatMinigame.Canvas,
  attributes: WebGLContextAttributes,
): WebGLRenderingContext | null {
  try {
    return canvas.getContext('webgl', attributes) ?? null;
  } catch {
    // Some hosts throw where others return null.
    return null;
  }
}
