import { readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { buildPackage } from './build/build';
import { passAppidToDevTools } from './build/private-config';
import { readArguments, runCommand } from './lib/cli.mjs';
import { DIST, ROOT } from './lib/paths.mjs';
import { buildPage } from './simulator/build-page';
import { SERVE_OPTIONS, SERVE_USAGE, serveForPerson } from './simulator/serve-for-person';

const USAGE = `
Usage: npm start -- [options]

Builds a development package into dist/, plays it in the simulator, and rebuilds it on every change.
"npm run dev" is the same without opening a browser.

${SERVE_USAGE}
`;

const SOURCE_FOLDERS = ['adapter', 'assets', 'src'];
const SOURCE_FILES = ['game.ts', 'game.json'];
const SETTLE_MS = 80;

/** Watches folders, not files: an editor that saves by renaming would end a watch on the file. */
function watchSources(onChange: () => void): void {
  const watched = new Set<string>();
  function watchTree(folder: string): void {
    if (!watched.has(folder)) watch(folder, scan).on('error', () => watched.delete(folder));
    watched.add(folder);
    for (const entry of readdirSync(folder, { withFileTypes: true }))
      if (entry.isDirectory()) watchTree(join(folder, entry.name));
  }
  let timer: NodeJS.Timeout | undefined;
  function scan(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      for (const folder of SOURCE_FOLDERS) watchTree(join(ROOT, folder));
      onChange();
    }, SETTLE_MS);
  }
  for (const folder of SOURCE_FOLDERS) watchTree(join(ROOT, folder));
  watch(ROOT, (_, name) => SOURCE_FILES.includes(name ?? '') && scan());
}

await runCommand(async () => {
  const { values } = readArguments(USAGE, SERVE_OPTIONS);
  await Promise.all([buildPackage(DIST, 'development'), buildPage()]);
  passAppidToDevTools(ROOT, ROOT);
  const simulator = await serveForPerson(DIST, values);

  async function rebuild(): Promise<void> {
    try {
      await buildPackage(DIST, 'development');
      console.log('Rebuilt.');
      simulator.announce();
    } catch (error) {
      console.error((error as Error).message);
      simulator.announce((error as Error).message);
    }
  }
  let builds = Promise.resolve();
  watchSources(() => {
    builds = builds.then(rebuild);
  });
});
