// Edits to a shader's text, for WebGL 1 and for a GPU with no `highp` in fragment shaders.

const VERSION_300 = /^\s*#version\s+300\s+es/;
const DERIVATIVES = /\b(dFdx|dFdy|fwidth)\s*\(/;

/** `in` or `out` at the start of a statement, so not a function's parameter. */
const declarations = (keyword: string): RegExp =>
  new RegExp(`(^|[;\\n])([ \\t]*)${keyword}\\s+(?=[\\w\\s,[\\]]+;)`, 'g');

export const usesDerivatives = (source: string): boolean => DERIVATIVES.test(source);

/** Spells GLSL ES 3.00 as 1.00. Whatever 1.00 does not have is left for the compiler to refuse. */
export function asGlsl100(source: string, isFragment: boolean): string {
  if (!VERSION_300.test(source)) return source;
  const body = source
    .replace(VERSION_300, '')
    .replace(/layout\s*\(\s*location\s*=\s*\d+\s*\)/g, '')
    .replace(/\btexture\s*\(/g, 'texture2D(')
    .replace(declarations('in'), isFragment ? '$1$2varying ' : '$1$2attribute ');
  if (!isFragment) return body.replace(declarations('out'), '$1$2varying ');
  const header = usesDerivatives(body) ? '#extension GL_OES_standard_derivatives : enable\n' : '';
  return header + body.replace(/\bout\s+(?:\w+p\s+)?vec4\s+(\w+)\s*;/, '\n#define $1 gl_FragColor\n');
}

export const withoutHighp = (fragment: string): string => fragment.replace(/\bhighp\b/g, 'mediump');

/** A uniform that both shaders have must have one precision in both, so the vertex shader's is lowered too. */
export function withSharedUniformsLowered(vertex: string, fragment: string): string {
  return vertex.replace(/\buniform\s+(?:highp\s+)?((?:float|vec\d|mat\d)\s+(\w+))/g, (declaration, rest, name) =>
    new RegExp(`\\buniform\\s[^;]*\\b${name}\\b`).test(fragment) ? `uniform mediump ${rest}` : declaration,
  );
}
