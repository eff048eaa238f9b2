import { readArguments, runCommand } from '../lib/cli';
import { DIST } from '../lib/paths';
import { buildPackage } from './build';
import { listSizes } from './package-files';

const USAGE = `
Usage: npm run build

Builds the release into dist/ and checks it. The repository's root then opens in WeChat DevTools.
`;

await runCommand(async () => {
  readArguments(USAGE, {});
  console.log(listSizes(await buildPackage(DIST, 'release')));
});
