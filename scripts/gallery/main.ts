import { join } from 'node:path';
import { listSizes } from '../build/package-files';
import { passAppidToDevTools } from '../build/private-config';
import { runCommand } from '../lib/cli.mjs';
import { DIST, GENERATED, ROOT } from '../lib/paths.mjs';
import { readToolArguments } from '../lib/tool-arguments';
import { buildPageFrame } from '../simulator/build-page';
import { playPackage } from '../simulator/play-package';
import { SERVE_OPTIONS, SERVE_USAGE } from '../simulator/serve-for-person';
import { buildGallery, GALLERY_WARNING } from './build';

const USAGE = `
Usage: npm run gallery -- [options]

Builds the gallery, a small program for each feature of Pixi, and opens it in the simulator.
"npm run preview -- --gallery" sends it to a phone.

${SERVE_USAGE}
  --dist          only build it, into dist/, for WeChat DevTools

The by-url program loads bird.png and poem.json from the HTTPS folder that the environment variable GALLERY_URL names.
That is for DevTools and phones: the simulator reaches no server.
`;

await runCommand(async () => {
  const { values } = readToolArguments(USAGE, { ...SERVE_OPTIONS, dist: { type: 'boolean' } });
  if (values.dist) {
    console.log(listSizes(await buildGallery(DIST)));
    console.warn(GALLERY_WARNING);
    passAppidToDevTools(ROOT, ROOT);
    return;
  }
  const folder = join(GENERATED, 'gallery');
  await Promise.all([buildGallery(folder), buildPageFrame()]);
  await playPackage(folder, values, 'The gallery');
});
