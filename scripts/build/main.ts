import { readArguments, runCommand } from '../lib/cli.mjs';
import { DIST, ROOT } from '../lib/paths.mjs';
import { buildPackage } from './build';
import { listSizes } from './package-files';
import { passAppidToDevTools } from './private-config';

const USAGE = `
Usage: npm run build

Builds the release into dist/ and checks it. The repository's root then opens in WeChat DevTools.
`;

await runCommand(async () => {
  readArguments(USAGE, {});
  console.log(listSizes(await buildPackage(DIST, 'release')));
  passAppidToDevTools(ROOT, ROOT);
});
