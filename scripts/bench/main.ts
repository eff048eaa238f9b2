import { join } from 'node:path';
import { buildPackage } from '../build/build';
import { runCommand, wholeNumber } from '../lib/cli.mjs';
import { DIST, GENERATED } from '../lib/paths.mjs';
import { readToolArguments } from '../lib/tool-arguments';
import { buildPage } from '../simulator/build-page';
import { buildFloor, buildOnWholePixi } from './bare-package';

const USAGE = `
Usage: npm run bench -- [--rounds N] [--launch] [--profile]

Measures the release build: its launch beside a program with no engine, and its frames beside a bare scene on untrimmed
Pixi. docs/performance.md has the method.

  --rounds N  how often each time is measured (default 5)
  --launch    measure only the launch
  --profile   list the functions that make the most garbage
`;

await runCommand(async () => {
  const { values } = readToolArguments(USAGE, {
    rounds: { type: 'string', default: '5' },
    launch: { type: 'boolean', default: false },
    profile: { type: 'boolean', default: false },
  });
  const rounds = wholeNumber('--rounds', values.rounds, 1, 50);
  const [files] = await Promise.all([buildPackage(DIST, 'release'), buildPage()]);
  const built = { folder: DIST, files };
  // The measures read the atlas's frames, which exist only now.
  const [{ reportLaunches }, { report }] = await Promise.all([import('./launch'), import('./report')]);
  await reportLaunches(built, await buildFloor(join(GENERATED, 'floor')), rounds);
  if (values.launch) return;
  const folder = join(GENERATED, 'bare');
  const bare = { folder, files: await buildOnWholePixi('scripts/bench/bare-scene.ts', folder) };
  await report(built, bare, rounds, values.profile);
});
