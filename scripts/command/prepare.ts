// npm runs this before it packs the project or installs it from git: it builds all that the `tap-bird` command needs.
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildPackage } from '../build/build';
import { runCommand } from '../lib/cli.mjs';
import { DIST, GENERATED, ROOT } from '../lib/paths.mjs';
import { buildPage } from '../simulator/build-page';

await runCommand(async () => {
  await Promise.all([buildPackage(DIST, 'release'), buildPage()]);
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['scripts/command/main.ts'],
    outfile: join(GENERATED, 'tap-bird.js'),
    bundle: true,
    platform: 'node',
    format: 'esm',
    banner: { js: '#!/usr/bin/env node' },
  });
});
