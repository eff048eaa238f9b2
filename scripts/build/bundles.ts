import { join } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import pixiOnWeChat from '../../adapter/esbuild.mjs';
import { bundlingError } from '../lib/cli.mjs';
import { ROOT } from '../lib/paths.mjs';
import { DEVELOPMENT_BANNER, PHONE_CHECK_BANNER } from './check-package';
import type { Files } from './package-files';
import { trimPixi } from './trim-pixi';

const ADAPTER = join(ROOT, 'adapter');
/** What pixi.js is built from: for the game, and for the phone check. */
const PIXI_ENTRIES = [ADAPTER, join(ROOT, 'check/pixi')];
/** Never written to: esbuild only names its outputs by it. */
const OUT_DIR = join(ROOT, 'dist');
const PIXI_BANNER = '/*! PixiJS, MIT licence. See licences.txt. */';

/** Keeps Pixi out of the game's own file, so that WeChat's reviewers see which code is ours. */
const pixiFromItsOwnFile: Plugin = {
  name: 'pixi-from-its-own-file',
  setup(bundler): void {
    bundler.onResolve({ filter: /(adapter|pixi)$/ }, ({ path, resolveDir }) =>
      PIXI_ENTRIES.includes(join(resolveDir, path)) ? { path: './pixi.js', external: true } : undefined,
    );
  },
};

async function bundle(entry: string, output: string, options: BuildOptions): Promise<Files> {
  try {
    const { outputFiles } = await build({
      absWorkingDir: ROOT,
      entryPoints: [entry],
      outfile: join(OUT_DIR, output),
      bundle: true,
      format: 'cjs',
      target: 'es2017',
      // The game has no async generators. Told to convert them to ES2017, esbuild would also wrap every plain `yield*`.
      supported: { 'async-generator': true },
      // One Chinese character would make the engine hold the whole script at two bytes a character, and compile it slower.
      charset: 'ascii',
      minify: true,
      sourcemap: 'external',
      legalComments: 'none',
      logLevel: 'silent',
      ...options,
      write: false,
    });
    return new Map(
      outputFiles.map(({ path, contents }) => [path.endsWith('.map') ? `${output}.map` : output, contents]),
    );
  } catch (error) {
    throw bundlingError(error as Error);
  }
}

export const bundlePixi = (isTrimmed = true): Promise<Files> =>
  bundle('adapter/index.ts', 'pixi.js', {
    inject: ['adapter/globals.ts'],
    plugins: isTrimmed ? [trimPixi()] : [],
    banner: { js: PIXI_BANNER },
  });

export const bundleGame = (entry: string, isDevelopment: boolean, isMarked = isDevelopment): Promise<Files> =>
  bundle(entry, 'game.js', {
    plugins: [pixiFromItsOwnFile],
    define: { DEVELOPMENT: String(isDevelopment), MARKED: String(isMarked) },
    ...(isDevelopment && { minify: false, banner: { js: DEVELOPMENT_BANNER } }),
  });

/** The check's Text, mask and filter, as a function of the globals that check/whole-pixi/borrow-screen.ts stands in for. */
const bundleWholePixiProgram = (): Promise<Files> =>
  bundle('check/whole-pixi/program.ts', 'whole-pixi.js', {
    plugins: [pixiOnWeChat()],
    format: 'iife',
    globalName: 'program',
    banner: { js: `${PIXI_BANNER}\nmodule.exports = (wx, requestAnimationFrame) => {` },
    footer: { js: 'return program; };' },
  });

export async function bundlePhoneCheck(): Promise<Files> {
  const main = bundle('check/main.ts', 'game.js', {
    plugins: [pixiFromItsOwnFile],
    external: ['./whole-pixi.js'],
    inject: ['check/fence.ts'],
    define: { DEVELOPMENT: 'false', MARKED: 'false' },
    banner: { js: PHONE_CHECK_BANNER },
  });
  const pixi = bundle('check/pixi.ts', 'pixi.js', {
    inject: ['adapter/globals.ts', 'check/screen.ts'],
    plugins: [trimPixi()],
    banner: { js: PIXI_BANNER },
  });
  return new Map((await Promise.all([main, pixi, bundleWholePixiProgram()])).flatMap((files) => [...files]));
}

export const bundleOpenData = (): Promise<Files> => bundle('src/open-data/index.ts', 'open-data/index.js', {});
