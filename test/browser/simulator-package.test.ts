import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { launchBrowser } from '../../scripts/simulator/driver/browser';
import { countColour } from '../support/lab';
import { startServer } from '../support/started';
import { folderWith } from '../support/temporary';

const SLOW = { timeout: 90_000, interval: 200 };
const argumentsOf = (script, ...rest) => ['--import', 'tsx', script, '--no-open', '--port', '0', '--package', ...rest];

const gameIn = (colour) => `
  const canvas = wx.createCanvas();
  Object.assign(canvas.getContext('2d'), { fillStyle: '${colour}' }).fillRect(0, 0, canvas.width, canvas.height);
  const heard = new Set([wx.getLaunchOptionsSync().query.level]);
  const hear = (what) => wx.setStorageSync('heard', [...heard.add(what)]);
  if (wx.onKeyDown) {
    wx.onMouseMove(() => hear('move'));
    wx.onMouseDown(({ button }) => hear('button ' + button));
    wx.onKeyDown(({ key }) => hear('key ' + key));
    hear('pc');
  }`;

test("--package plays another game with none of Tap Bird's controls, and reloads it on a change", async () => {
  const folder = folderWith({ 'game.js': gameIn('blue'), 'game.json': '{"deviceOrientation":"landscape"}' });
  const env = { ...process.env, INIT_CWD: dirname(folder) };
  const { url } = await startServer(argumentsOf('scripts/start.ts', basename(folder)), { cwd: ROOT, env });

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 900, height: 500 } });
  await page.goto(`${url}?level=two`);
  const pixelsIn = (colour) => expect.poll(async () => countColour(await page.screenshot(), colour), SLOW);
  await pixelsIn(0x0000ff).toBeGreaterThan(20_000);
  const { width, height } = await page.locator('canvas').boundingBox();
  expect(width / height).toBeCloseTo(852 / 393, 1);
  expect(await page.textContent('h1')).toBe(basename(folder));
  expect(await page.textContent('form')).not.toMatch(/Open at|flap/);

  writeFileSync(join(folder, 'game.js'), gameIn('lime'));
  await pixelsIn(0x00ff00).toBeGreaterThan(20_000);

  const stored = () => page.evaluate(() => JSON.parse(Object.values(localStorage)[0] ?? '{}').storage?.heard);
  await page.selectOption('#device', 'pc');
  await expect.poll(stored, SLOW).toContain('pc');
  await page.click('canvas', { button: 'right' });
  await page.keyboard.press('KeyW');
  await expect.poll(stored, SLOW).toBe(JSON.stringify(['two', 'pc', 'move', 'button 2', 'key w']));
  expect(await page.textContent('#problem')).toBe('');
});

test.each(['scripts/start.ts', 'scripts/command/main.ts'])('%s says what a folder lacks', (script) => {
  const folder = folderWith({ 'game.js': '' });
  const { status, stderr } = spawnSync(process.execPath, argumentsOf(script, folder), { cwd: ROOT, encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${folder} has no game.json.`)]);
});
