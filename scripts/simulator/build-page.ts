import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Format } from 'esbuild';
import { bundlingError } from '../lib/cli.mjs';
import { ROOT } from '../lib/paths.mjs';
import { PAGE_FILES } from './server';

const SOURCE = join(ROOT, 'scripts/simulator');

async function bundle(format: Format, ...entries: string[]): Promise<void> {
  await build({
    absWorkingDir: ROOT,
    entryPoints: entries.map((entry) => join(SOURCE, entry)),
    format,
    bundle: true,
    outdir: PAGE_FILES,
    entryNames: '[name]',
    target: 'es2022',
    logLevel: 'silent',
  }).catch((error: Error) => {
    throw bundlingError(error);
  });
}

/** The page and its realms. They hold none of the game's code, so they can show why that does not build. */
export async function buildPageFrame(): Promise<void> {
  await Promise.all([bundle('esm', 'page/main.ts'), bundle('iife', 'host/game-realm.ts', 'host/open-realm.ts')]);
  cpSync(join(SOURCE, 'page/static'), PAGE_FILES, { recursive: true });
}

/** What the page works out from the game's rules, and loads again with each build. */
export const buildPageRules = (): Promise<void> => bundle('esm', 'page/from-rules.ts');

/** Bundles all of the simulator, for a person and for tests. */
export async function buildPage(): Promise<void> {
  await Promise.all([buildPageFrame(), buildPageRules(), bundle('esm', 'page/bridge.ts')]);
}
