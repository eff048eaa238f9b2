import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow, ROOT } from '../lib/paths.mjs';

const below = (folder: string): string[] => filesBelow(join(ROOT, folder)).map((file) => `${folder}/${file}`);

function fingerprint(seed: string, paths: readonly string[]): string {
  const hash = createHash('sha256').update(seed);
  for (const path of paths.filter((each) => existsSync(join(ROOT, each))))
    hash.update(path).update(readFileSync(join(ROOT, path)));
  return hash.digest('hex');
}

/** What any step's result may depend on besides its inputs: the code, the packages, Node and the owner's font. */
export const toolsFingerprint = (): string =>
  fingerprint(`${process.version} ${process.platform} ${process.arch}`, [
    ...below('scripts/assets'),
    ...below('scripts/lib'),
    'package-lock.json',
    'assets/fallback.ttf',
  ]);

/** The tools, and the files that they make the assets from. */
export const sourcesFingerprint = (tools: string): string => fingerprint(tools, ['package.json', ...below('assets')]);
