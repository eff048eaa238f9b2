import { cpSync, existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { buildPackage } from '../../scripts/build/build';
import { DIST, ROOT } from '../../scripts/lib/paths.mjs';
import { launchBrowser } from '../../scripts/simulator/driver/browser';
import { Lab } from '../../scripts/simulator/driver/lab';
import { Colour } from '../../src/ui/colours';
import { countColour } from '../support/lab';
import { startServer } from '../support/started';
import { folderWith } from '../support/temporary';

const SLOW = { timeout: 120_000, interval: 200 };

function copyOfSources() {
  const root = folderWith();
  const filter = (path) => basename(path) !== 'node_modules';
  for (const name of ['adapter', 'assets', 'check', 'scripts', 'src', 'game.ts', 'game.json', 'package.json'])
    cpSync(join(ROOT, name), join(root, name), { recursive: true, filter });
  for (const name of ['tsconfig.json', 'tsconfig.base.json']) cpSync(join(ROOT, name), join(root, name));
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  return root;
}

test('npm start outlives slips and a deleted folder, follows the rules, and leaves dist/ alone', async () => {
  const root = copyOfSources();
  const [strings, rules] = [join(root, 'assets/strings.ts'), join(root, 'src/rules')];
  const words = readFileSync(strings, 'utf8');
  writeFileSync(strings, `const slip = ;\n${words}`);
  writeFileSync(join(root, 'assets/art/._twin.svg'), '\0');

  const args = ['--import', 'tsx', 'scripts/start.ts', '--no-open', '--port', '0'];
  const { url, printed } = await startServer(args, { cwd: root });

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 700, height: 400 } });
  await page.goto(url);
  const problem = () => expect.poll(() => page.textContent('#problem'), SLOW);
  await problem().toContain('assets/strings.ts:1: Unexpected ";"');
  writeFileSync(strings, words);
  await problem().toBe('');

  rmSync(rules, { recursive: true });
  await problem().toContain('Could not resolve');
  cpSync(join(ROOT, 'src/rules'), rules, { recursive: true });
  await problem().toBe('');

  // No run that was flown before this replays after it.
  const phone = await page.waitForSelector('canvas');
  const change = 'for (const each of VERSIONS) Object.assign(each, { gravity: each.gravity + 24 });';
  writeFileSync(join(rules, 'versions.ts'), change, { flag: 'a' });
  await expect.poll(() => phone.evaluate((canvas) => canvas.isConnected), SLOW).toBe(false);
  await page.selectOption('#scene', 'result');
  const saved = () => page.evaluate(() => localStorage.getItem('tap-bird Player A') ?? '');
  await expect.poll(saved, SLOW).toMatch(/gates\W+34\b/);

  expect(printed()).not.toMatch(/^\s+at /m);
  expect(existsSync(join(root, 'dist'))).toBe(false);
});

test('a development build is marked on screen whatever its query, and a release holds none of that', async () => {
  const folder = folderWith();
  await buildPackage(folder, 'development');
  const lab = await Lab.open(folder);
  onTestFinished(() => lab.close());
  const entrance = await lab.ask('entranceOf', { target: 'chat', query: 'screen=settings&MARKED=false&mark=0' });
  const phone = await lab.phone({ device: 'small', entrance });
  const top = await sharp(await phone.screenshot())
    .resize({ width: 750 })
    .extract({ left: 285, top: 0, width: 180, height: 90 })
    .toBuffer();
  expect(await countColour(top, Colour.vermilion)).toBeGreaterThan(2500);
  const strokes = /-68,\s*-9,\s*-50,\s*-9/;
  expect(readFileSync(join(folder, 'game.js'), 'utf8')).toMatch(strokes);
  expect(readFileSync(join(DIST, 'game.js'), 'utf8')).not.toMatch(strokes);
});
