import { overrideGl } from '../../gl-facade';
import { reportError, unsupported } from '../unsupported';
import { asGlsl100, usesDerivatives, withoutHighp, withSharedUniformsLowered } from './glsl';

/** Fits each shader to WebGL 1 and to the GPU's precision, and names one that cannot be fitted. */
export function withShaders(gl: WebGLRenderingContext): WebGLRenderingContext {
  const hasHighp = Boolean(gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.HIGH_FLOAT)?.precision);
  const shaders = new WeakMap<WebGLShader, { isFragment: boolean; source: string }>();
  const programs = new WeakMap<WebGLProgram, { vertex?: WebGLShader; fragment?: WebGLShader }>();
  const sourceOf = (shader: WebGLShader): string => shaders.get(shader)?.source ?? '';

  function reportFailure(program: WebGLProgram, vertex: WebGLShader, fragment: WebGLShader): void {
    const name = /SHADER_NAME (\S+)/.exec(sourceOf(fragment))?.[1] ?? 'unnamed';
    const log = [gl.getShaderInfoLog(vertex), gl.getShaderInfoLog(fragment), gl.getProgramInfoLog(program)].join('');
    reportError(unsupported(`The shader "${name}"`, `It must compile as WebGL 1, GLSL ES 1.00:\n${log}`));
  }

  return overrideGl(gl, {
    createShader(type: number): WebGLShader | null {
      const shader = gl.createShader(type);
      if (shader) shaders.set(shader, { isFragment: type === gl.FRAGMENT_SHADER, source: '' });
      return shader;
    },
    shaderSource(shader: WebGLShader, text: string): void {
      const isFragment = shaders.get(shader)?.isFragment ?? false;
      const older = asGlsl100(text, isFragment);
      const source = isFragment && !hasHighp ? withoutHighp(older) : older;
      if (usesDerivatives(source)) gl.getExtension('OES_standard_derivatives');
      if (shaders.has(shader)) shaders.set(shader, { isFragment, source });
      gl.shaderSource(shader, source);
    },
    attachShader(program: WebGLProgram, shader: WebGLShader): void {
      const stage = shaders.get(shader)?.isFragment ? 'fragment' : 'vertex';
      if (program) programs.set(program, { ...programs.get(program), [stage]: shader });
      gl.attachShader(program, shader);
    },
    linkProgram(program: WebGLProgram): void {
      const { vertex, fragment } = programs.get(program) ?? {};
      if (vertex && fragment && !hasHighp) {
        gl.shaderSource(vertex, withSharedUniformsLowered(sourceOf(vertex), sourceOf(fragment)));
        gl.compileShader(vertex);
      }
      gl.linkProgram(program);
      const hasFailed = !gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost();
      if (vertex && fragment && hasFailed) reportFailure(program, vertex, fragment);
    },
  });
}
