import { expect, test } from 'vitest';
import { asGlsl100, withSharedUniformsLowered } from '../../adapter/browser/gl/glsl';

const squeezed = (source) => source.replace(/\s+/g, ' ').trim();

test("a vertex shader's inputs and outputs are respelt, and a function's parameters are not", () => {
  const source =
    '#version 300 es\nlayout(location = 0) in vec2 a;in vec2 b;\nout vec2 c;\nvoid f(\nin vec2 d,\nout float e\n) {}';
  expect(squeezed(asGlsl100(source, false))).toBe(
    'attribute vec2 a;attribute vec2 b; varying vec2 c; void f( in vec2 d, out float e ) {}',
  );
});

test("a fragment shader's output becomes gl_FragColor, and derivatives get their extension", () => {
  const source = '#version 300 es\nin vec2 uv;\nout vec4 colour;\nvoid main() { colour = texture(t, fwidth(uv)); }';
  expect(squeezed(asGlsl100(source, true))).toBe(
    '#extension GL_OES_standard_derivatives : enable varying vec2 uv; #define colour gl_FragColor ' +
      'void main() { colour = texture2D(t, fwidth(uv)); }',
  );
});

test('a shader for WebGL 1 is left alone', () => {
  const source = '#define in varying\nin vec2 uv;';
  expect(asGlsl100(source, true)).toBe(source);
});

test('only the uniforms that the fragment shader has too lose their precision', () => {
  expect(withSharedUniformsLowered('uniform highp vec4 size; uniform mat3 view;', 'uniform mediump vec4 size;')).toBe(
    'uniform mediump vec4 size; uniform mat3 view;',
  );
});
