import { join } from 'node:path';
import { ASSET_FILES, buildAssets } from '../assets/build';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { GENERATED, ROOT } from '../lib/paths.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import { bundleGame, bundleOpenData, bundlePhoneCheck, bundlePixi } from './bundles';
import { checkPackage } from './check-package';
import { licenceNotices } from './licences';
import { type Files, readPackage, replacePackage, writeFiles } from './package-files';

/** Outside the package, because an upload would publish them. */
const SOURCE_MAPS = join(GENERATED, 'maps');

/** The one development build with no mark on screen: for screenshots and tests, and never opened by DevTools. */
export const UNMARKED_PACKAGE = join(GENERATED, 'development');

export const PHONE_CHECK_WARNING = translated(
  'dist/ now holds the phone check, not the game. Do not upload it from DevTools: "npm run build" puts the game back.',
  'dist/ 里现在是真机检查包，不是游戏。切勿用开发者工具上传它：运行 npm run build 可换回游戏。',
);

/** Builds the mini-game, or the phone check, into a folder. A release that fails the package check is not written. */
export async function buildPackage(folder: string, kind: 'release' | 'development' | 'check'): Promise<Files> {
  await buildAssets();
  const isDevelopment = kind === 'development';
  const isMarked = isDevelopment && folder !== UNMARKED_PACKAGE;
  const main = kind === 'check' ? [bundlePhoneCheck()] : [bundlePixi(), bundleGame('game.ts', isDevelopment, isMarked)];
  const bundles = await Promise.all([...main, bundleOpenData()]);
  const files = readPackage(ASSET_FILES);
  const maps: Files = new Map();
  for (const [path, bytes] of bundles.flatMap((bundle) => [...bundle]))
    (path.endsWith('.map') ? maps : files).set(path, bytes);
  files.set('game.json', Buffer.from(JSON.stringify(readJsonObject(join(ROOT, 'game.json')))));
  files.set('licences.txt', licenceNotices());

  const problems = isDevelopment ? [] : checkPackage(files, kind === 'check');
  if (problems.length > 0)
    throw new UserError(
      translated(
        `The package is not fit to upload:\n- ${problems.join('\n- ')}`,
        `游戏包有问题，不能上传：\n- ${problems.join('\n- ')}`,
      ),
    );
  replacePackage(files, folder);
  writeFiles(maps, join(SOURCE_MAPS, kind));
  return files;
}
