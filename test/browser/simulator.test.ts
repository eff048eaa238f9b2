import { get } from 'node:http';
import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { gameTitle } from '../../scripts/assets/owner.mjs';
import { writeFiles } from '../../scripts/build/package-files';
import { Lab } from '../../scripts/simulator/driver/lab';
import { Colour } from '../../src/ui/colours';
import { countColour, useLab } from '../support/lab';
import { folderWith } from '../support/temporary';

async function labWith(game, open = '') {
  const folder = folderWith({ 'game.js': game, 'game.json': '{"openDataContext":"open"}' });
  writeFiles(new Map([['open/index.js', open]]), folder);
  const lab = await Lab.open(folder);
  onTestFinished(() => lab.close());
  return lab;
}

describe('the simulator is strict', () => {
  test("a phone has none of a browser's globals, DevTools has a read-only window, and neither has eval", async () => {
    const names =
      'window document navigator performance URL fetch TextDecoder atob Image WebGLRenderingContext addEventListener self Intl';
    const lab = await labWith(`
      const fails = (action) => { try { action(); return false } catch (error) { return true } };
      wx.setStorageSync('save', {
        present: '${names}'.split(' ').filter((name) => globalThis[name] !== undefined),
        banned: [fails(() => eval('1')), fails(() => new Function('1')), fails(() => { 'use strict'; globalThis.navigator = {} })],
        canvasListens: 'addEventListener' in wx.createCanvas(),
      });`);
    const seenOn = async (device) => (await lab.phone({ device })).stored();
    expect(await seenOn('android')).toEqual({ present: [], banned: [true, true, false], canvasListens: false });
    expect((await seenOn('iphone')).present).toEqual(['Intl']);
    expect(await seenOn('devtools')).toMatchObject({ present: names.split(' '), banned: [true, true, true] });
  });

  test('it reports unimplemented calls, missing fail callbacks, uncaught errors and GL errors', async () => {
    const lab = await labWith(`
      try { wx.connectSocket({}) } catch (error) {}
      wx.vibrateShort({ type: 'light' });
      wx.createCanvas().getContext('webgl').enable(1);
      Promise.reject(new Error('unhandled'));
      setTimeout(() => { throw new Error('uncaught') });`);
    const { problems } = await (await lab.phone()).report();
    const expected = [
      'wx.connectSocket is not implemented',
      'without a fail callback',
      'GL error 0x500',
      'Error: unhandled',
      'Error: uncaught',
    ];
    expect(expected.filter((text) => !problems.some((problem) => problem.includes(text)))).toEqual([]);
  });

  test('it still checks a draw that only repeats the last', async () => {
    const lab = await labWith(`
      const gl = wx.createCanvas().getContext('webgl');
      const drawWithNoProgram = () => { gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0); return gl.getError() };
      wx.setStorageSync('save', [drawWithNoProgram(), drawWithNoProgram()]);`);
    expect(await (await lab.phone()).stored()).toEqual([0x502, 0x502]);
  });

  test('the open data context shares no globals, files or storage with the game, which cannot read its canvas', async () => {
    const lab = await labWith(
      `GameGlobal.secret = 1;
       const { canvas } = wx.getOpenDataContext();
       wx.setStorageSync('save', Object.keys(canvas).concat(typeof canvas.getContext));`,
      `const pen = wx.getSharedCanvas().getContext('2d');
       pen.fillText(typeof secret + ' ' + typeof fetch, 0, 0);
       for (const action of [() => require('../game.js'), () => wx.getStorageSync('save'), () => wx.getWindowInfo()]) {
         try { action() } catch (error) { pen.fillText('refused', 0, 0) }
       }`,
    );
    const phone = await lab.phone();
    expect([(await phone.report()).sharedText, await phone.stored()]).toEqual([
      ['undefined undefined', 'refused', 'refused', 'refused'],
      ['undefined'],
    ]);
  });
});

test('the shared canvas shows what an ordinary canvas would, across frames, clears and clips', async () => {
  const steps = `[
    (pen) => { pen.fillStyle = 'red'; pen.fillRect(0, 0, 300, 150); pen.scale(2, 2); pen.fillStyle = 'blue' },
    (pen) => { pen.clearRect(0, 0, 150, 75); pen.fillRect(0, 0, 100, 50) },
    (pen) => { pen.save(); pen.rect(0, 0, 20, 20); pen.clip(); pen.clearRect(0, 0, 150, 75); pen.restore() },
    (pen) => { pen.clearRect(0, 40, 150, 75); pen.font = '20px sans-serif'; pen.fillText('Reed', 30, 70) },
  ]`;
  const lab = await labWith(
    `wx.createCanvas();
     const [copy, plain] = [wx.createCanvas(), wx.createCanvas()];
     const { canvas } = wx.getOpenDataContext();
     ${steps}.forEach((step) => step(plain.getContext('2d')));
     setTimeout(() => {
       copy.getContext('2d').drawImage(canvas, 0, 0);
       for (const each of [copy, plain]) wx.shareAppMessage({ imageUrl: each.toTempFilePathSync() });
     }, 200);`,
    `${steps}.forEach((step, index) => setTimeout(() => step(wx.getSharedCanvas().getContext('2d')), 40 * index));`,
  );
  const [copy, plain] = (await (await lab.phone()).host()).cards;
  expect(await countColour(copy.image, 0x0000ff)).toBeGreaterThan(14_000);
  expect(copy.image).toEqual(plain.image);
});

describe("a person's page", () => {
  const lab = useLab();

  test('is served on loopback, with nothing but its own files and the package', async () => {
    const { hostname, port } = new URL(lab().simulator.url);
    const status = (path, headers) =>
      new Promise((resolve) =>
        get({ hostname, port, path, headers }, (response) => resolve(response.resume().statusCode)),
      );
    expect([hostname, await status('/'), await status('/dist/game.js')]).toEqual(['127.0.0.1', 200, 200]);
    for (const path of [
      '/package.json',
      '/dist/../package.json',
      '/dist/%2e%2e/package.json',
      '/simulator/../assets.ts',
      '/dist/images',
      '/%',
    ]) {
      expect(await status(path)).toBe(404);
    }
    expect(await status('/', { host: 'elsewhere.example' })).toBe(403);
  });

  test("starts in the browser's language, and passes keys and the wheel to a PC", async () => {
    const { browser, simulator } = await labWith(`
      const heard = [wx.getAppBaseInfo().language];
      const hear = (what) => { heard.push(what); wx.setStorageSync('heard', heard) };
      hear(typeof document);
      if (wx.onWheel) {
        hear('pc');
        wx.onWheel(({ x, y, deltaY }) => hear([Math.round(x / 50), Math.round(y / 40), deltaY].join()));
        wx.onKeyDown(({ code }) => hear(code + ' down'));
        wx.onKeyUp(({ code }) => hear(code + ' up'));
      }`);
    const heardOn = (page) =>
      expect.poll(
        () => page.evaluate(() => JSON.parse(JSON.parse(localStorage.getItem('tap-bird Player A')).storage.heard)),
        { timeout: 90_000 },
      );
    let page: Page;
    for (const [locale, language] of [
      ['zh-TW', 'zh_CN'],
      ['de-DE', 'en'],
    ]) {
      page = await browser.newPage({ locale });
      await page.goto(simulator.url);
      await heardOn(page).toEqual([language, 'undefined']);
    }
    await page.selectOption('#device', 'pc');
    await heardOn(page).toContain('pc');
    await page.keyboard.press('Escape');
    await page.hover('canvas');
    await page.mouse.wheel(0, 120);
    await heardOn(page).toEqual(['en', 'undefined', 'pc', 'Escape down', 'Escape up', '11,9,120']);
    expect(await page.isVisible('#fallback')).toBe(false);
  });

  test('plays in real time from the space bar, opens a shared card on a second phone, and reloads on a change', async () => {
    const page = await lab().browser.newPage({ viewport: { width: 900, height: 600 } });
    onTestFinished(() => page.close());
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(lab().simulator.url);
    expect([await page.title(), await page.textContent('h1')]).toEqual([`${gameTitle()}: simulator`, gameTitle()]);
    await page.selectOption('#device', 'small');
    const redOn = async (index) => countColour(await page.locator('canvas').nth(index).screenshot(), Colour.vermilion);
    const slow = { timeout: 90_000, interval: 400 };
    await expect.poll(() => redOn(0), slow).toBeGreaterThan(300);

    // A slow machine may stall into a pause, which another press resumes.
    const pressAndLook = async () => {
      await page.keyboard.press('Space');
      await page.waitForTimeout(3000);
      return page.evaluate(() => localStorage.getItem('tap-bird Player A') ?? '');
    };
    await expect.poll(pressAndLook, slow).toContain('flights');

    await page.click('.capsule');
    await page.getByText('Send to a friend').click();
    expect(await page.textContent('.popup code')).toMatch(/^f=\d+\.c\./);
    await page.getByText('Open on the other phone').click();
    await expect.poll(() => redOn(1), slow).toBeGreaterThan(300);

    const canvas = await page.$('canvas');
    lab().simulator.announce();
    await expect.poll(() => canvas.evaluate((element) => element.isConnected), slow).toBe(false);
    expect([errors, await page.textContent('#problem')]).toEqual([[], '']);
  });
});
