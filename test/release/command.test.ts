import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readOwner } from '../../scripts/assets/owner.mjs';
import { readPackage } from '../../scripts/build/package-files';
import { DIST, ROOT } from '../../scripts/lib/paths.mjs';
import { launchBrowser } from '../../scripts/simulator/driver/browser';
import { Lab } from '../../scripts/simulator/driver/lab';
import { GL_FAULTS } from '../../scripts/simulator/faults';
import { Colour } from '../../src/ui/colours';
import { countColour, expectNoProblems } from '../support/lab';
import { blueSquare, filesIn } from '../support/readme-example';
import { folderWith } from '../support/temporary';
import { cleanEnvironment, copyCheckout, run, runNpm } from './checkout';

const env = { ...cleanEnvironment(), npm_config_offline: 'true' };
let tarball: Buffer | undefined;

async function pack() {
  const checkout = copyCheckout(folderWith(), { isInstalled: false });
  symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'), 'junction');
  const { output } = await runNpm('npm', ['pack', '--silent'], { env, cwd: checkout });
  return readFileSync(join(checkout, output.match(/\S+\.tgz/)[0]));
}

/** Somebody's own project, with these files and the tarball installed. */
async function projectWith(files) {
  tarball ??= await pack();
  const home = folderWith({ 'package.json': '{}', 'tap-bird.tgz': tarball, ...files });
  expect((await runNpm('npm', ['install', './tap-bird.tgz'], { env, cwd: home })).status).toBe(0);
  return home;
}

test("the adapter's five-minute start works from the tarball, with the project's own Pixi", async () => {
  const files = filesIn('adapter/README.zh-CN.md');
  expect(filesIn('adapter/README.md')).toMatchObject(files);
  const home = await projectWith({ ...files, 'public/sprite.png': await blueSquare() });
  for (const name of ['pixi.js', 'esbuild'])
    symlinkSync(join(ROOT, 'node_modules', name), join(home, 'node_modules', name), 'junction');
  expect(await run(process.execPath, ['wechat.mjs'], { cwd: home })).toEqual({ status: 0, output: '' });

  const lab = await Lab.open(join(home, 'dist'));
  onTestFinished(() => lab.close());
  const phone = await lab.phone({ device: 'small', faults: GL_FAULTS, paintsEveryFrame: true });
  expect(await countColour(await phone.screenshot(), 0x0000ff)).toBe(80 * 80);
  await phone.happen(...phone.tapAt(40, 180));
  await phone.step(1);
  expect(await countColour(await phone.screenshot(), 0x0000ff)).toBe(160 * 80);
  await expectNoProblems(phone);
});

test("installed from npm pack's tarball, tap-bird serves the game and exports a project", async () => {
  const home = await projectWith({ '.env': 'WX_APPID=wx0123456789abcdef' });
  const options = { cwd: home, env };
  const tapBird = (...args) => runNpm('npx', ['tap-bird', ...args], options);
  const json = (name) => JSON.parse(readFileSync(join(home, 'my game', name), 'utf8'));
  expect(await tapBird('export', 'my game')).toEqual({
    status: 0,
    output: expect.stringContaining('cannot change the name'),
  });
  expect(json('project.config.json')).toMatchObject({
    compileType: 'game',
    miniprogramRoot: 'dist/',
    description: readOwner().name,
  });
  expect(json('project.private.config.json')).toEqual({ appid: 'wx0123456789abcdef' });
  const asText = (folder) => [...readPackage(folder)].map(([path, bytes]) => `${path} ${bytes.length}`);
  expect(asText(join(home, 'my game/dist'))).toEqual(asText(DIST));
  expect(await tapBird('export', 'my game')).toEqual({
    status: 1,
    output: expect.stringContaining('already has something in it'),
  });
  expect(await tapBird('--port', 'x')).toEqual({
    status: 1,
    output: expect.stringContaining('--port takes a whole number'),
  });

  const server = spawn(
    process.execPath,
    [join(home, 'node_modules/tap-bird/.generated/tap-bird.js'), '--port', '0', '--no-open'],
    options,
  );
  onTestFinished(() => void server.kill());
  const [url, port] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:(\d+)\//);
  expect(await tapBird('--port', port, '--no-open')).toEqual({
    status: 1,
    output: expect.stringContaining('is in use'),
  });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 900, height: 600 } });
  await page.goto(url);
  await expect
    .poll(async () => countColour(await page.locator('canvas').screenshot(), Colour.vermilion), {
      timeout: 90_000,
      interval: 500,
    })
    .toBeGreaterThan(300);
});
