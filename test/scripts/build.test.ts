import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { checkPackage, DEVELOPMENT_BANNER, PHONE_CHECK_BANNER } from '../../scripts/build/check-package';
import { readPackage, replacePackage, writeFiles } from '../../scripts/build/package-files';
import { writePrivateConfig } from '../../scripts/build/private-config';
import { trimPixi } from '../../scripts/build/trim-pixi';
import { folderWith } from '../support/temporary';

const SOUND = {
  'game.json': '{"openDataContext":"open"}',
  'game.js': 'require("./lib");load("images/a.png")',
  'lib.js': 'async function f() {}',
  'open/index.js': '1',
  'images/a.png': 'png',
};
const problemsWith = (changes) =>
  checkPackage(
    new Map(
      Object.entries({ ...SOUND, ...changes }).flatMap(([path, text]) =>
        text === undefined ? [] : [[path, Buffer.from(text)]],
      ),
    ),
  );

describe('the package check', () => {
  test('passes a sound package', () => {
    expect(problemsWith({})).toEqual([]);
  });

  test.each([
    [{ 'game.js': undefined }, 'game.js is missing'],
    [{ 'open/index.js': undefined }, 'open/index.js is missing'],
    [{ 'game.js': PHONE_CHECK_BANNER }, 'game.js is the phone check'],
    [{ 'game.json': '{' }, 'game.json is not JSON'],
    [{ 'lib.js': undefined }, 'game.js requires ./lib, which is missing'],
    [{ 'open/index.js': 'require("../lib.js")' }, "across the open data context's border"],
    [{ 'images/a.png': undefined }, 'game.js names images/a.png, which is missing'],
    [{ 'lib.js': 'a?.b' }, 'lib.js is not ES2017'],
    [{ 'lib.js': 'x = {...y}' }, 'lib.js is not ES2017'],
    [{ 'b.webp': '' }, 'b.webp would be dropped'],
    [{ 'b.PNG': '' }, 'b.PNG would be dropped'],
    [{ 'game.js.map': '{}' }, 'game.js.map is a source map'],
    [{ 'lib.js': '1\n//# sourceMappingURL=data:' }, 'lib.js holds or links to a source map'],
    [{ 'lib.js': DEVELOPMENT_BANNER }, 'lib.js is a development build'],
    [{ 'key.txt': `-----BEGIN RSA ${'PRIVATE'} KEY-----` }, 'key.txt holds a private key'],
    [{ 'lib.js': ' '.repeat(620_000) }, 'The JavaScript is 620.0 KB, over its budget'],
    [{ 'images/a.png': ' '.repeat(1_200_000) }, 'The package is 1200.1 KB, over its budget'],
  ])('catches case %#: $1', (changes, problem) => {
    expect(problemsWith(changes)).toEqual([expect.stringContaining(problem)]);
  });
});

describe('trimming Pixi fails loudly', () => {
  const bundleWith = (trims) =>
    build({
      entryPoints: ['adapter/index.ts'],
      bundle: true,
      write: false,
      logLevel: 'silent',
      plugins: [trimPixi(trims)],
    });

  test('when a module has moved', async () => {
    await expect(bundleWith({ 'gone.mjs': (source) => source })).rejects.toThrow('Pixi no longer has gone.mjs');
  });

  test('when a module is not as expected', () => {
    let load = (_) => {};
    trimPixi().setup({ onLoad: (_, callback) => (load = callback), onEnd() {} });
    const folder = folderWith({});
    const path = join(folder, 'pixi.js/lib/color/Color.mjs');
    writeFiles(new Map([['pixi.js/lib/color/Color.mjs', 'export class Color {}']]), folder);
    expect(() => load({ path })).toThrow(/Pixi's color\/Color.mjs has changed: nothing matches/);
  });
});

test("the appid joins DevTools' private settings, and a broken file is left as it is", () => {
  const name = 'project.private.config.json';
  const [good, broken] = [folderWith({ [name]: '{"setting":{"a":1}}' }), folderWith({ [name]: '{' })];
  writePrivateConfig(good, 'wx1');
  expect(JSON.parse(readFileSync(join(good, name), 'utf8'))).toEqual({ setting: { a: 1 }, appid: 'wx1' });
  expect(() => writePrivateConfig(broken, 'wx1')).toThrow('cannot be read as JSON');
  expect(readFileSync(join(broken, name), 'utf8')).toBe('{');
});

test("the system's litter is no part of a package, and a twin that looks like a script is removed", () => {
  const litter = ['._game.js', 'images/._a.png', '.DS_Store', 'images/Thumbs.db', 'Desktop.ini'];
  const folder = folderWith(Object.fromEntries(['game.js', ...litter].map((name) => [name, ''])));
  const files = readPackage(folder);
  expect([...files.keys()]).toEqual(['game.js']);
  replacePackage(files, folder);
  expect(litter.slice(0, 2).filter((name) => existsSync(join(folder, name)))).toEqual([]);
});

test('no lockfile records a registry', () => {
  for (const path of ['package-lock.json', 'scripts/release/package-lock.json']) {
    expect(readFileSync(path, 'utf8')).not.toContain('"resolved"');
  }
});
