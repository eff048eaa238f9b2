import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import { build } from 'esbuild';
import { expect, test, vi } from 'vitest';
import pixiOnWeChat from '../../adapter/esbuild.mjs';
import { folderWith } from '../support/temporary';

async function bundle(files, options = {}) {
  const folder = folderWith(files);
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: ['game.js'],
    outdir: 'dist',
    write: false,
    logLevel: 'silent',
    plugins: [pixiOnWeChat()],
    ...options,
  });
  expect(outputFiles.map(({ path }) => path)).toEqual([join(folder, 'dist/game.js')]);
  return outputFiles[0].text;
}

/** Runs a bundle where there is next to nothing, and gives what it logs and what it throws. */
async function outputOf(code, more = {}) {
  const [output, timers] = [[], []];
  const listen = () => undefined;
  const wx = {
    createCanvas: () => ({}),
    onTouchStart: listen,
    onTouchMove: listen,
    onTouchEnd: listen,
    onTouchCancel: listen,
  };
  const console = { log: (line) => output.push(line), warn: vi.fn() };
  runInNewContext(code, { wx, console, setTimeout: (task) => timers.push(task), ...more });
  await new Promise((resolve) => setTimeout(resolve));
  for (const task of timers) {
    try {
      task();
    } catch ({ message }) {
      output.push(`thrown: ${message}`);
    }
  }
  return output;
}

test.each([undefined, 'esm', 'iife'])(
  'top-level await, exports and import.meta become an ES2017 script in the format %s',
  async (format) => {
    const code = await bundle(
      {
        'game.js': `export const a = await import('./b.js'); console.log(a?.b); console.log(new URL('c.png', import.meta.url).pathname);`,
        'b.js': 'export const b = await 2;',
      },
      { format },
    );
    parse(code, { ecmaVersion: 2017 });
    expect(await outputOf(code)).toEqual([2, '/c.png']);
  },
);

test('an error at the top level is thrown, and not left as a rejected promise', async () => {
  expect(await outputOf(await bundle({ 'game.js': `await 1; throw new Error('mine');` }))).toEqual(['thrown: mine']);
});

test("the build's own format, externals and banner are kept", async () => {
  const code = await bundle(
    { 'game.js': `import { a } from './other.js'; console.log(a);` },
    { format: 'cjs', external: ['./other.js'], banner: { js: 'console.log(0);' } },
  );
  expect(await outputOf(code, { require: () => ({ a: 1 }) })).toEqual([0, 1]);
});

test.each([
  ['7.4.2', 'too old'],
  ['8.12.0', 'too old'],
  ['9.0.0', 'too new'],
])("the program's own pixi.js %s is refused by name", async (version, verdict) => {
  const files = {
    'game.js': `import 'pixi.js';`,
    'node_modules/pixi.js/package.json': JSON.stringify({ version, main: 'lib/index.js' }),
    'node_modules/pixi.js/lib/index.js': '',
  };
  await expect(bundle(files)).rejects.toThrow(`pixi.js ${version} is ${verdict}`);
});

test('a build that would load modules is refused', async () => {
  await expect(bundle({ 'game.js': '' }, { format: 'esm', external: ['./a.js'] })).rejects.toThrow('format "cjs"');
  await expect(bundle({ 'game.js': '' }, { splitting: true })).rejects.toThrow('turn "splitting" off');
});
