// What the plugin must do on a host that no browser is like. The gallery's test compares the rest with a browser.
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { GL_FAULTS } from '../../scripts/simulator/faults';
import { notesOf, smallWindow, useBrowserPrograms, warningsOf } from '../support/browser-program';
import { countColour, expectNoProblems } from '../support/lab';

const launch = useBrowserPrograms('plugin');
const blue = await sharp({ create: { width: 30, height: 20, channels: 4, background: '#0000ff' } })
  .png()
  .toBuffer();

const PIXI = `import * as PIXI from 'pixi.js';
  const box = (tint, more) => new PIXI.Sprite({ texture: PIXI.Texture.WHITE, tint, width: 50, height: 40, ...more });`;
const withApp = (program, options = '') => `${PIXI}
  const app = new PIXI.Application();
  await app.init({ resizeTo: window, ${options} });
  document.body.appendChild(app.canvas);
  ${program}`;
const run = (program, options = {}) => launch(withApp(program), { files: { 'blue.png': blue }, ...options });
const pixels = async (phone, colour) => countColour(await phone.screenshot(), colour);
const problemsOf = async (phone) => (await phone.report()).problems.join('\n');
const touch = (phase, x = 10, y = 10) => ({ type: 'touch', phase, id: 0, x, y });

describe('what cannot work is named', () => {
  test.each([
    ['HTMLText', `new PIXI.HTMLText({ text: 'a' })`],
    ['DOMContainer', 'new PIXI.DOMContainer()'],
    ['A video texture', `await PIXI.Assets.load('a.mp4')`],
    ['A video texture', `document.createElement('video').src = 'a.mp4'`],
    ['An SVG as a texture', `await PIXI.Assets.load('data:image/svg+xml,<svg/>')`],
    ['The font "Brush"', `await PIXI.Assets.load('brush.woff2')`],
    ['"lost.json" is not in the package', `await PIXI.Assets.load('lost.json').then(JSON.stringify)`],
    ["listed in WeChat's console", `await fetch('https://a.invalid/a.json')`],
    [
      'The shader "rounding',
      `const fragment = '#version 300 es\\nout vec4 c; void main() { c = vec4(float(3 >> 1)); }';
       const gl = { name: 'rounding', vertex: PIXI.defaultFilterVert, fragment };
       app.stage.addChild(box('red', { filters: PIXI.Filter.from({ gl }) }))`,
    ],
  ])('%s', async (name, program) => {
    expect(await problemsOf(await run(program, { faults: ['offline'] }))).toContain(name);
  });

  test('an image that never answers', async () => {
    const phone = await run(`await PIXI.Assets.load('blue.png')`, { faults: ['imageSilent'] });
    await phone.wait(11_000);
    await phone.step(2);
    expect(await problemsOf(phone)).toContain('"blue.png" did not load in 10 s');
  });

  test.each([
    ['HTML is not shown', `document.getElementById('score').textContent = '12'`],
    ['stretches it', 'app.resizeTo = null; app.renderer.resize(800, 600)'],
    ['one screen', 'await new PIXI.Application().init()'],
    [
      'repeats only if',
      `const texture = PIXI.RenderTexture.create({ width: 30, height: 30, addressMode: 'repeat' });
       app.stage.addChild(new PIXI.Sprite(texture));`,
    ],
  ])('a warning says "%s"', async (words, program) => {
    const phone = await run(program, { launchFrames: 65 });
    expect(await warningsOf(phone)).toEqual([expect.stringContaining(words)]);
  });
});

test("a program's own globals work bare, and none of DevTools' is assigned", async () => {
  const program = `
    window.score = 1;
    window.navigator = window.origin = window.onerror = 'mine';
    note([score, window.origin, GameGlobal.navigator === 'mine', self === globalThis, 'createImageBitmap' in window]);
    window.setTimeout(() => note('later'));`;
  for (const device of ['devtools', 'android']) {
    const phone = await run(program, { device: smallWindow(device) });
    expect(await notesOf(phone)).toEqual([[1, 'mine', false, true, false], 'later']);
    await expectNoProblems(phone);
  }
});

test.each([
  ['a canvas of the page', `canvas: document.querySelector('#game'), width: innerWidth, height: innerHeight`],
  ['a container of the page', `resizeTo: document.getElementById('pixi-container')`],
  ['a preference for WebGPU', `resizeTo: window, preference: 'webgpu'`],
  ['a preference for the canvas renderer', `resizeTo: window, preference: 'canvas'`],
])('init takes %s, after the page has loaded and a Text has been measured', async (_, options) => {
  const phone = await launch(
    `${PIXI}
    window.onload = async () => {
      note(new PIXI.Text({ text: 'Hg' }).height > 20);
      const app = new PIXI.Application();
      await app.init({ background: 'red', ${options} });
    }`,
    { faults: GL_FAULTS },
  );
  expect([await notesOf(phone), await pixels(phone, 0xff0000)]).toEqual([[true], 200 * 300]);
  await expectNoProblems(phone);
});

test('a filter that is made before init does not cost the screen its antialiasing', async () => {
  const phone = await launch(
    `${PIXI} new PIXI.BlurFilter();
    const renderer = await PIXI.autoDetectRenderer({ antialias: true });
    note(renderer.gl.getParameter(renderer.gl.SAMPLES) > 0);`,
    { faults: GL_FAULTS },
  );
  expect(await notesOf(phone)).toEqual([true]);
});

test('a new application takes the screen and its touches from one that was destroyed', async () => {
  const phone = await run(`
    app.stage.addChild(box('red', { blendMode: 'erase' }));
    app.render();
    app.destroy(true, true);
    const next = new PIXI.Application();
    await next.init({ resizeTo: window });
    next.stage.addChild(box('lime', { eventMode: 'static', onpointertap: () => note('tap') }));`);
  await phone.happen(touch('Start'), touch('End'));
  expect([await pixels(phone, 0x00ff00), await notesOf(phone), await warningsOf(phone)]).toEqual([2000, ['tap'], []]);
  await expectNoProblems(phone);
});

test.each([
  ['cancelled', touch('Cancel')],
  ['down when the game is hidden', { type: 'hide' }],
])('a finger that is %s ends its press, and is no tap', async (_, happening) => {
  const phone = await run(`
    const button = app.stage.addChild(box('red', { eventMode: 'static' }));
    for (const type of ['pointerdown', 'pointerup', 'pointertap', 'pointerupoutside']) button.on(type, () => note(type));
    for (const type of ['pointercancel', 'touchcancel', 'click']) window.addEventListener(type, () => note(type));`);
  await phone.happen(touch('Start'), happening);
  expect(await notesOf(phone)).toEqual(['pointerdown', 'pointerupoutside', 'pointercancel', 'touchcancel']);
});

test('a picture and a Text that are uploaded out of sight are there on return', async () => {
  const phone = await run(
    `const texture = await PIXI.Assets.load('blue.png');
    document.addEventListener('visibilitychange', () => {
      if (!document.hidden) return;
      const text = (fill, y) => new PIXI.Text({ text: '█', y, style: { fill, fontSize: 40 } });
      app.stage.addChild(new PIXI.Sprite(texture), text('red', 100), text('lime', 200));
      app.render();
    });`,
    { faults: GL_FAULTS },
  );
  await phone.happen({ type: 'hide' }, { type: 'show' });
  await phone.step(1);
  expect(await pixels(phone, 0x0000ff)).toBe(600);
  expect(Math.min(await pixels(phone, 0xff0000), await pixels(phone, 0x00ff00))).toBeGreaterThan(100);
  await expectNoProblems(phone);
});

test.each([
  ['between two frames, with no event at all', 0],
  ['for many frames, in which the scene changes', 10],
])('a context that is lost %s comes back', async (_, frames) => {
  const phone = await run(
    `app.stage.addChild(new PIXI.Sprite(await PIXI.Assets.load('blue.png')));
    app.canvas.addEventListener('webglcontextlost', () => {
      app.stage.addChild(box('red', { y: 100, filters: new PIXI.AlphaFilter() }), new PIXI.Text({ text: 'a', y: 200 }));
    });`,
    { faults: GL_FAULTS },
  );
  await phone.happen({ type: 'loseContext' });
  await phone.step(frames);
  await phone.happen({ type: 'restoreContext' });
  await phone.step(65);
  expect([await pixels(phone, 0x0000ff), await pixels(phone, 0xff0000)]).toEqual([600, 2000]);
  expect(await problemsOf(phone)).not.toContain('Uncaught');
});

test('an italic Text is wide enough for the tip of its last letter', async () => {
  const phone = await launch(`${PIXI}
    const style = { fontSize: 100, fontStyle: 'italic' };
    const pen = Object.assign(document.createElement('canvas').getContext('2d'), { font: 'italic 100px Arial' });
    note(new PIXI.Text({ text: 'ff', style }).width - pen.measureText('ff').width);`);
  expect((await notesOf(phone))[0]).toBeGreaterThan(4);
});

test('a picture of any size has mipmaps', async () => {
  const phone = await run(`
    const canvas = Object.assign(document.createElement('canvas'), { width: 600, height: 300 });
    const pen = canvas.getContext('2d');
    pen.fillStyle = '#ffffff';
    for (let x = 0; x < 600; x += 4) pen.fillRect(x, 0, 1, 300);
    const source = new PIXI.ImageSource({ resource: canvas, autoGenerateMipmaps: true });
    app.stage.addChild(new PIXI.Sprite({ texture: new PIXI.Texture({ source }), scale: 1 / 12 }));`);
  expect(await pixels(phone, 0x404040)).toBeGreaterThan(1100);
  await expectNoProblems(phone);
});

test("the canvas renderer's tints are right where the 2D canvas blends wrongly", async () => {
  const phone = await run(`app.stage.addChild(box('lime'))`, { faults: ['noWebGl', 'few2dBlendModes'] });
  expect(await pixels(phone, 0x00ff00)).toBe(2000);
  expect(await warningsOf(phone)).toEqual([expect.stringContaining('cannot blend with')]);
});

test('the window follows a host that reports it wrongly at first, or is old', async () => {
  const program = 'await wait(1.2); note([app.screen.height, location.search, navigator.language])';
  for (const faults of [['lateWindow'], ['oldLibrary']]) {
    const phone = await run(program, { faults, query: { level: '3' }, language: 'zh_CN', launchFrames: 80 });
    expect(await notesOf(phone)).toEqual([[300, '?level=3', 'zh-CN']]);
    await expectNoProblems(phone);
  }
});

test('localStorage tells an empty item from a missing one, and reads what wx storage was given', async () => {
  const phone = await launch(
    `localStorage.empty = '';
    note([localStorage.getItem('empty'), localStorage.getItem('missing'), localStorage.save, Object.keys(localStorage).sort()]);`,
    { save: { best: 3 } },
  );
  expect(await notesOf(phone)).toEqual([['', null, '{"best":3}', ['empty', 'save']]]);
});

test('library functions from after ES2017 are there', async () => {
  const phone = await launch(`
    note([[1, [2, [3]]].flat(), [1, 2].flatMap((n) => [n, n]).at(-1), 'a.b.'.replaceAll('.', '-'), Object.fromEntries([['a', 1]])]);
    note((await Promise.allSettled([1, Promise.reject(2)])).map(({ status }) => status));`);
  expect(await notesOf(phone)).toEqual([
    [[1, 2, [3]], 2, 'a-b-', { a: 1 }],
    ['fulfilled', 'rejected'],
  ]);
});
