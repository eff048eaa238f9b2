import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { filesBelow, ROOT } from '../../scripts/lib/paths.mjs';
import { GL_FAULTS } from '../../scripts/simulator/faults';
import { countColour, expectNoProblems } from '../support/lab';
import { labOn } from '../support/small-package';

const PAINTED = { paintsEveryFrame: true, device: 'small' };
const SCREEN = 320 * 568;

/** `use(fragment)` links a program over a triangle that covers the screen, and says whether that worked. */
const withGl = (attributes, script) => `
  const canvas = wx.createCanvas();
  const gl = canvas.getContext('webgl', ${attributes});
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, 24, gl.STATIC_DRAW);
  gl.bufferSubData(gl.ARRAY_BUFFER, 0, new Float32Array([-1, -1, 3, -1, -1, 3]));
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  function compile(type, source) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    return shader;
  }
  function use(fragment, declarations = '', statements = '') {
    const program = gl.createProgram();
    const vertex = declarations + 'attribute vec2 at; void main() { gl_Position = vec4(at, 0, 1);' + statements + '}';
    gl.attachShader(program, compile(gl.VERTEX_SHADER, vertex));
    gl.attachShader(program, compile(gl.FRAGMENT_SHADER, fragment));
    gl.linkProgram(program);
    const isLinked = gl.getProgramParameter(program, gl.LINK_STATUS);
    if (isLinked) gl.useProgram(program);
    return isLinked;
  }
  const colour = (value, declarations = '') =>
    use('precision mediump float;' + declarations + 'void main() { gl_FragColor = ' + value + '; }');
  const cover = () => gl.drawArrays(gl.TRIANGLES, 0, 3);
  function pixel(x = 0, y = 0) {
    const bytes = new Uint8Array(4);
    gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return [...bytes];
  }
  function target(texture) {
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  }
  function newTexture(kind = gl.TEXTURE_2D) {
    const texture = gl.createTexture();
    gl.bindTexture(kind, texture);
    return texture;
  }
  ${script}`;

test('a picture made once, through a render texture, a scissor and a stencil, stays for a screenshot', async () => {
  const lab = await labOn(
    withGl(
      '{ stencil: wx.getLaunchOptionsSync().query.stencil === "1" }',
      `canvas.getContext('webgl', { stencil: true });
      target(newTexture());
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      gl.clearColor(0, 0, 1, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.generateMipmap(gl.TEXTURE_2D);
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(0, 0, 10, 20);
      gl.clearStencil(1);
      gl.clear(gl.STENCIL_BUFFER_BIT);
      gl.disable(gl.SCISSOR_TEST);
      gl.enable(gl.STENCIL_TEST);
      gl.stencilFunc(gl.EQUAL, 1, 255);
      colour('texture2D(picture, vec2(0.5))', 'uniform sampler2D picture;');
      gl.getExtension('ANGLE_instanced_arrays').drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 2);`,
    ),
  );
  for (const [options, blue] of [
    [{ query: { stencil: '1' } }, 200],
    [{ query: { stencil: '1' }, device: 'devtools' }, 200],
    [{ query: { stencil: '1' }, faults: GL_FAULTS.filter((fault) => fault !== 'bufferDropped') }, 200],
    [{ query: { stencil: '1' }, faults: GL_FAULTS }, 0],
    [{}, SCREEN],
  ]) {
    const phone = await lab.phone({ ...PAINTED, ...options });
    expect(await countColour(await phone.screenshot(), 0x0000ff)).toBe(blue);
    expect((await phone.report()).counts.draws).toBe(1);
    await expectNoProblems(phone);
  }
  expect((await (await lab.phone()).report()).problems).toContain('gl.scissor needs a phone with paintsEveryFrame');
});

test('the next frame finds the picture gone unless it is preserved, and the size is the present one', async () => {
  const lab = await labOn(
    withGl(
      '{ preserveDrawingBuffer: !!wx.getLaunchOptionsSync().query.keep }',
      `canvas.width = 50;
      gl.clearColor(1, 0, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      requestAnimationFrame(() => {
        see('later', [pixel(), gl.getContextAttributes().preserveDrawingBuffer, gl.drawingBufferWidth]);
        gl.clear(gl.COLOR_BUFFER_BIT);
        see('cleared', pixel());
      });`,
    ),
  );
  const red = [255, 0, 0, 255];
  expect(await (await lab.phone(PAINTED)).stored()).toEqual({ later: [[0, 0, 0, 0], false, 50], cleared: red });
  expect((await (await lab.phone({ ...PAINTED, query: { keep: '1' } })).stored()).later).toEqual([red, true, 50]);
});

test('an upload obeys the unpacking flags, and cube maps and copies work', async () => {
  const raw = { width: 1, height: 2, channels: 4 };
  const png = await sharp(Buffer.from([200, 100, 0, 51, 0, 255, 0, 255]), { raw })
    .png()
    .toBuffer();
  const lab = await labOn(
    withGl(
      '{}',
      `const image = wx.createImage();
      image.onload = () => {
        for (const [name, isPremultiplied, isFlipped] of [['straight', 0, 0], ['multiplied', 1, 0], ['flipped', 1, 1]]) {
          gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, isPremultiplied);
          gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, isFlipped);
          target(newTexture());
          gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
          see(name, pixel());
        }
        newTexture(gl.TEXTURE_CUBE_MAP);
        for (let face = gl.TEXTURE_CUBE_MAP_POSITIVE_X; face <= gl.TEXTURE_CUBE_MAP_NEGATIVE_Z; face++) {
          gl.texImage2D(face, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
          gl.copyTexSubImage2D(face, 0, 0, 0, 0, 0, 1, 1);
        }
        gl.bindFramebuffer(gl.FRAMEBUFFER, null);
        colour('textureCube(sky, vec3(1, 0, 0))', 'uniform samplerCube sky;');
        cover();
        see('cube', pixel());
      };
      image.src = 'two.png';`,
    ),
    { 'two.png': png },
  );
  const phone = await lab.phone(PAINTED);
  const green = [0, 255, 0, 255];
  expect(await phone.stored()).toEqual({
    straight: [200, 100, 0, 51],
    multiplied: [40, 20, 0, 51],
    flipped: green,
    cube: green,
  });
  await expectNoProblems(phone);
});

test('32-bit indices fail on a GPU that lacks them', async () => {
  const lab = await labOn(
    withGl(
      '{}',
      `gl.getExtension('OES_element_index_uint');
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint32Array([0, 1, 2]), gl.STATIC_DRAW);
      colour('vec4(1)');
      gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_INT, 0);
      const plain = gl.getError();
      gl.getExtension('ANGLE_instanced_arrays').drawElementsInstancedANGLE(gl.TRIANGLES, 3, gl.UNSIGNED_INT, 0, 1);
      see('draws', [plain, gl.getError(), pixel()[0], gl.getSupportedExtensions().includes('OES_element_index_uint')]);`,
    ),
  );
  const drawsWith = async (faults) => (await (await lab.phone({ ...PAINTED, faults })).stored()).draws;
  expect([await drawsWith([]), await drawsWith(['no32BitIndices'])]).toEqual([
    [0, 0, 255, true],
    [0x500, 0x500, 0, false],
  ]);
});

test("a phone's precision reaches arrays and lists of varyings, and only the branches that are compiled", async () => {
  const fragment = `#version 100
    #extension GL_OES_standard_derivatives : enable
    #ifdef GL_FRAGMENT_PRECISION_HIGH
    precision PRECISION float;
    #else
    precision mediump float;
    #endif
    #define in varying
    float spare; // in highp float nothing;
    in float one, many[2];
    float past(float one) { return one - 2048.0; }
    void main() { spare = dFdx(one); gl_FragColor = vec4(past(one), past(many[1]), spare, 1); }`;
  const lab = await labOn(
    withGl(
      '{}',
      `gl.getExtension('OES_standard_derivatives');
      for (const precision of ['highp', 'mediump']) {
        const source = ${JSON.stringify(fragment)}.replace('PRECISION ', precision + ' ');
        const isLinked = use(source, 'varying float one, many[2];', 'one = many[0] = many[1] = 2048.6;');
        cover();
        see(precision, isLinked && pixel().slice(0, 2).map((byte) => Math.round(byte / 25.5)));
      }
      see('bareHighp', colour('vec4(a)', 'uniform highp float a;'));
      const reading = 'precision mediump float; uniform float a; void main() { gl_FragColor = vec4(a); }';
      see('mismatched', use(reading, 'uniform float a;', 'gl_Position.x += a;'));`,
    ),
  );
  const seenWith = async (options) => (await lab.phone({ ...PAINTED, ...options })).stored();
  const [exact, rounded] = [
    [6, 6],
    [0, 0],
  ];
  expect(await seenWith({})).toEqual({ highp: exact, mediump: rounded, bareHighp: true, mismatched: false });
  expect(await seenWith({ faults: ['noHighp', 'darkFringes'] })).toMatchObject({ highp: rounded, bareHighp: false });
  expect((await seenWith({ device: 'pc' })).mediump).toEqual(exact);
});

test("each of pixi-filters' shaders that compiles on a PC compiles on a phone", async () => {
  const folder = join(ROOT, 'node_modules/pixi-filters/lib');
  const preamble =
    'precision mediump float;\n#define in varying\n#define finalColor gl_FragColor\n#define texture texture2D\n';
  const shaders = filesBelow(folder)
    .filter((path) => path.endsWith('.mjs'))
    .flatMap((path) => /^var fragment = (".*");$/m.exec(readFileSync(join(folder, path), 'utf8'))?.[1] ?? [])
    .map(
      (literal) =>
        preamble +
        JSON.parse(literal)
          .replace('out vec4 finalColor;', '')
          .replace(/precision highp/g, 'precision mediump'),
    );
  const lab = await labOn(
    withGl(
      '{}',
      `see('compiled', ${JSON.stringify(shaders)}.map((source) =>
        gl.getShaderParameter(compile(gl.FRAGMENT_SHADER, source), gl.COMPILE_STATUS)));`,
    ),
  );
  const compiledOn = async (device) => (await (await lab.phone({ device })).stored()).compiled;
  const onPc = await compiledOn('pc');
  expect(onPc.filter(Boolean).length).toBeGreaterThan(25);
  expect(await compiledOn('android')).toEqual(onPc);
});
