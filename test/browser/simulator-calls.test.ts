import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { countColour, expectNoProblems } from '../support/lab';
import { labOn } from '../support/small-package';

const FONT = join(ROOT, 'node_modules/@expo-google-fonts/noto-sans-sc/700Bold/NotoSansSC_700Bold.ttf');
const square = (side) =>
  sharp({ create: { width: side, height: side, channels: 4, background: '#0000ff' } })
    .png()
    .toBuffer();

/** `ask` sees a call's result through `pick`, or its error. `load` sees an image's width. */
const ASKING = `
  const ask = (name, call, options, pick = ({ data }) => data) =>
    call({ ...options, success: (result) => see(name, pick(result)), fail: ({ errMsg }) => see(name, errMsg) });
  const attempt = (action) => { try { return action() } catch (error) { return error.message } };
  function load(name, src) {
    const image = wx.createImage();
    Object.assign(image, { onload: () => see(name, image.width), onerror: () => see(name, 'error'), src });
  }
  const fs = wx.getFileSystemManager();`;

test('a landscape game has the phone on its side, and a 2D screen gives a screenshot', async () => {
  const lab = await labOn(
    `const canvas = wx.createCanvas();
    const { windowWidth, safeArea } = wx.getWindowInfo();
    see('sizes', [canvas.width, canvas.height, windowWidth, safeArea.left, safeArea.top, safeArea.right]);
    see('platform', [wx.getDeviceInfo().platform, wx.getSystemInfoSync().platform]);
    const pen = canvas.getContext('2d');
    const tile = wx.createCanvas();
    Object.assign(tile.getContext('2d'), { fillStyle: 'blue' }).fillRect(0, 0, 300, 150);
    pen.fillStyle = 'red';
    pen.fillRect(0, 0, 10, 10);
    pen.fillStyle = pen.createPattern(tile, 'repeat');
    pen.globalCompositeOperation = 'lighter';
    const path = wx.createPath2D();
    path.rect(0, 0, 10, 30);
    pen.fill(path);`,
    { 'game.json': '{"deviceOrientation":"landscape"}' },
  );
  const phone = await lab.phone({ faults: ['noWebGl'] });
  expect(await phone.stored()).toEqual({ sizes: [852, 393, 852, 59, 0, 793], platform: ['ios', 'ios'] });
  expect([phone.shape.width, await countColour(await phone.screenshot(), 0x0000ff)]).toEqual([852, 200]);
  await phone.relaunch({ device: 'devtools', faults: ['few2dBlendModes'] });
  expect(await countColour(await phone.screenshot(), 0x0000ff)).toBe(300);
  await expectNoProblems(phone);
});

test("files are read from the package, written only in the game's folder, and in a subpackage once it is loaded", async () => {
  const lab = await labOn(
    `${ASKING}
    ask('text', fs.readFile, { filePath: '/a b/鸟.txt', encoding: 'utf8' });
    ask('bytes', fs.readFile, { filePath: 'a b/鸟.txt', position: 1 }, ({ data }) => [...new Uint8Array(data)]);
    ask('dotted', fs.access, { path: './game.js' });
    ask('folder', fs.access, { path: 'a b' }, () => true);
    const own = wx.env.USER_DATA_PATH + '/own';
    fs.writeFileSync(own, 'AP8=', 'base64');
    see('own', fs.readFileSync(own, 'hex'));
    see('package', attempt(() => fs.writeFileSync('game.js', '')));
    see('early', [attempt(() => fs.accessSync('more/level.txt')), attempt(() => require('more/game.js'))]);
    ask('late', wx.loadSubpackage, { name: 'extra' }, () => [GameGlobal.hasRun, fs.readFileSync('more/level.txt', 'utf8')]);
    ask('unknown', wx.loadSubpackage, { name: 'other' });`,
    {
      'game.json': '{"subpackages":[{"name":"extra","root":"more/"}]}',
      'a b/鸟.txt': '鸟',
      'more/game.js': 'GameGlobal.hasRun = true',
      'more/level.txt': 'one',
    },
  );
  const phone = await lab.phone();
  expect(await phone.stored()).toEqual({
    text: '鸟',
    bytes: [0xb8, 0x9f],
    dotted: 'access:fail no such file or directory ./game.js',
    folder: true,
    own: '00ff',
    package: 'writeFileSync:fail permission denied, open game.js',
    early: ['accessSync:fail no such file or directory more/level.txt', "module 'more/game.js' is not defined"],
    late: [true, 'one'],
    unknown: 'loadSubpackage:fail module not found: other',
  });
  await expectNoProblems(phone);
});

test('the internet has only the remote files, and an image may come from there or from a data URL', async () => {
  const lab = await labOn(`${ASKING}
    const url = 'https://cdn.example/a.json';
    ask('json', wx.request, { url }, ({ data, statusCode, header }) => [data, statusCode, header['Content-Type']]);
    ask('text', wx.request, { url, dataType: 'other' });
    ask('bytes', wx.request, { url, responseType: 'arraybuffer' }, ({ data }) => data.byteLength);
    ask('absent', wx.request, { url: url + 'x' }, ({ statusCode }) => statusCode);
    ask('relative', wx.request, { url: 'a.json' });
    ask('aborted', wx.request, { url }).abort();
    ask('download', wx.downloadFile, { url: 'https://cdn.example/b.png' }, ({ tempFilePath, statusCode }) => {
      load('downloaded', tempFilePath);
      return statusCode;
    });
    load('remote', 'https://cdn.example/b.png');
    load('nowhere', 'https://cdn.example/c.png');
    load('data', 'data:image/png;base64,${(await square(3)).toString('base64')}');
    load('missing', 'gone.png');`);
  const remoteFiles = {
    'https://cdn.example/a.json': Buffer.from('{"a":1}'),
    'https://cdn.example/b.png': await square(5),
  };
  for (const device of ['android', 'devtools']) {
    const phone = await lab.phone({ device, remoteFiles, missingImages: ['gone.png'] });
    expect(await phone.stored()).toEqual({
      json: [{ a: 1 }, 200, 'application/json'],
      text: '{"a":1}',
      bytes: 7,
      absent: 404,
      relative: 'request:fail invalid url "a.json"',
      aborted: 'request:fail abort',
      download: 200,
      downloaded: 5,
      remote: 5,
      nowhere: 'error',
      data: 3,
      missing: 'error',
    });
    await expectNoProblems(phone);
  }
  const offline = await lab.phone({ remoteFiles, faults: ['offline'] });
  const failure = expect.stringContaining(':fail');
  expect(await offline.stored()).toMatchObject({ json: failure, download: failure, remote: 'error', data: 3 });
  expect((await offline.report()).problems).toEqual(['There is no image "gone.png"']);
});

test('a font is drawn under the name that loading it gave, and a bad one gives null', async () => {
  const lab = await labOn(
    `const family = wx.loadFont('bold.ttf');
    for (const name of ['screen', 'other']) {
      const pen = wx.createCanvas().getContext('2d');
      const widthIn = (font) => Object.assign(pen, { font: '100px ' + font }).measureText('Wig').width;
      see(name, widthIn(family) !== widthIn('NoSuchFont'));
    }
    see('bad', ['game.json', 'web.woff2', 'gone.ttf'].map((path) => wx.loadFont(path)));`,
    { 'bold.ttf': readFileSync(FONT), 'web.woff2': 'wOF2' },
  );
  for (const device of ['android', 'devtools']) {
    const phone = await lab.phone({ device });
    expect(await phone.stored()).toEqual({ screen: true, other: true, bad: [null, null, null] });
    await expectNoProblems(phone);
  }
});

test('storage is listed and removed, and frames come at the preferred rate', async () => {
  const lab = await labOn(`
    wx.setStorageSync('old', 1);
    wx.clearStorageSync();
    for (const key of ['a', 'b']) wx.setStorageSync(key, 1);
    wx.removeStorageSync('a');
    see('keys', wx.getStorageInfoSync().keys);
    wx.setPreferredFramesPerSecond(20);
    (function count(frames) { see('frames', frames); requestAnimationFrame(() => count(frames + 1)) })(0);`);
  expect(await (await lab.phone({ launchFrames: 30 })).stored()).toEqual({ keys: ['b'], frames: 10 });
});

test('a mouse hovers and has buttons, fingers come several to an event, and a listener can be taken off', async () => {
  const lab = await labOn(`
    const heard = [];
    const hear = (...what) => { heard.push(what.join(' ')); see('heard', heard) };
    wx.onMouseMove(({ x, movementX }) => hear('move', x, movementX));
    wx.onMouseDown(({ button }) => hear('down', button));
    wx.onTouchStart(function once({ changedTouches }) { hear('fingers', changedTouches.length); wx.offTouchStart(once) });`);
  const phone = await lab.phone({ device: 'pc' });
  const finger = (id) => ({ id, x: 1, y: 1 });
  await phone.happen(
    { type: 'hover', x: 5, y: 0 },
    { type: 'hover', x: 8, y: 0 },
    { type: 'touch', phase: 'Start', ...finger(0), button: 2 },
    { type: 'touches', phase: 'Start', fingers: [finger(1), finger(2)] },
    { type: 'touch', phase: 'Start', ...finger(0) },
  );
  expect((await phone.stored()).heard).toEqual(['move 5 0', 'move 8 3', 'down 2', 'fingers 2', 'down 0']);
  expect((await phone.report()).counts.listeners).toBe(2);
});

test('DevTools reports each attempt to replace a protected global, even one that the game catches', async () => {
  const lab = await labOn(`${ASKING}
    attempt(() => { GameGlobal.window = {} });
    attempt(() => { globalThis.document = {} });
    attempt(() => { localStorage = {} });
    attempt(() => Object.defineProperty(GameGlobal, 'navigator', { value: {} }));
    GameGlobal.mine = 1;
    GameGlobal.addEventListener('resize', () => {});
    see('rest', [mine, GameGlobal === globalThis]);`);
  const phone = await lab.phone({ device: 'devtools' });
  const refusals = ['window', 'document', 'localStorage', 'navigator'].map(
    (name) => `DevTools does not let a game replace "${name}"`,
  );
  expect([(await phone.report()).problems, await phone.stored()]).toEqual([refusals, { rest: [1, true] }]);
});
