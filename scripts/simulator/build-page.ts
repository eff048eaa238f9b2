import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../lib/paths.mjs';
import { PAGE_FILES } from './server';

const SOURCE = join(ROOT, 'scripts/simulator');

/** Bundles the simulator's own page and realms. */
export async function buildPage(): Promise<void> {
  const common = { absWorkingDir: SOURCE, bundle: true, outdir: PAGE_FILES, entryNames: '[name]', target: 'es2022' };
  await Promise.all([
    build({ ...common, entryPoints: ['page/main.ts', 'page/bridge.ts'], format: 'esm' }),
    build({ ...common, entryPoints: ['host/game-realm.ts', 'host/open-realm.ts'], format: 'iife' }),
  ]);
  cpSync(join(SOURCE, 'page/static'), PAGE_FILES, { recursive: true });
}
