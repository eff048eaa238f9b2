import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { ASSET_FILES } from '../assets/build';
import { bundleGame, bundlePixi } from '../build/bundles';
import { type Files, readPackage, replacePackage } from '../build/package-files';
import type { BuiltPackage } from './comparing';

/** The bare scene's one 2048 px sheet, made of two of the game's. `first` is at the corner, so FRAMES is right for it. */
async function fullSizeSheet(): Promise<Buffer> {
  const at = (name: string, left: number): object => ({ input: join(ASSET_FILES, `images/${name}.png`), left, top: 0 });
  return sharp({ create: { width: 2048, height: 2048, channels: 4, background: '#00000000' } })
    .composite([at('first', 0), at('places', 1024)])
    .png({ palette: true, dither: 0, effort: 1 })
    .toBuffer();
}

/** Builds an entry on untrimmed Pixi, with the game's assets. */
export async function buildOnWholePixi(entry: string, folder: string): Promise<Files> {
  const bundles = await Promise.all([bundlePixi(false), bundleGame(entry, false)]);
  const scripts = bundles.flatMap((bundle) => [...bundle]).filter(([path]) => path.endsWith('.js'));
  const files: Files = new Map([...readPackage(ASSET_FILES), ...scripts, ['game.json', Buffer.from('{}')]]);
  if (entry !== 'game.ts') files.set('images/whole.png', await fullSizeSheet());
  replacePackage(files, folder);
  return files;
}

/** Builds the program with no engine that a launch is measured against. */
export async function buildFloor(folder: string): Promise<BuiltPackage> {
  const sheet = 'images/first.png';
  const files: Files = new Map([
    ['game.js', (await bundleGame('scripts/bench/floor.ts', false)).get('game.js') as Uint8Array],
    ['game.json', Buffer.from('{}')],
    [sheet, readFileSync(join(ASSET_FILES, sheet))],
  ]);
  replacePackage(files, folder);
  return { folder, files };
}
