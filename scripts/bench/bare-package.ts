import { ASSET_FILES } from '../assets/build';
import { bundleGame, bundlePixi } from '../build/bundles';
import { type Files, readPackage, replacePackage } from '../build/package-files';

/** Builds an entry on untrimmed Pixi, with the game's assets. */
export async function buildOnWholePixi(entry: string, folder: string): Promise<Files> {
  const bundles = await Promise.all([bundlePixi(false), bundleGame(entry, false)]);
  const scripts = bundles.flatMap((bundle) => [...bundle]).filter(([path]) => path.endsWith('.js'));
  const files: Files = new Map([...readPackage(ASSET_FILES), ...scripts, ['game.json', Buffer.from('{}')]]);
  replacePackage(files, folder);
  return files;
}
