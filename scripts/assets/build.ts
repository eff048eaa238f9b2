import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { oneAtATime } from '../lib/one-at-a-time.mjs';
import { GENERATED, ROOT } from '../lib/paths.mjs';
import { explainCrash } from './explain-crash';
import { sourcesFingerprint, toolsFingerprint } from './fingerprints';

/** The images and sounds, laid out as they are in the package. */
export const ASSET_FILES = join(GENERATED, 'files');
/** Their names and the atlas's frames, for the game to import. */
export const ASSET_MODULE = join(GENERATED, 'assets.ts');
export const LANGUAGES_MODULE = join(GENERATED, 'languages.ts');
const MAKER = 'scripts/assets/make.ts';
const STAMP = join(GENERATED, 'assets.stamp');

function makeIfOutdated(): void {
  const tools = toolsFingerprint();
  const current = sourcesFingerprint(tools);
  if ([STAMP, ASSET_MODULE, LANGUAGES_MODULE, ASSET_FILES].every(existsSync) && readFileSync(STAMP, 'utf8') === current)
    return;
  rmSync(STAMP, { force: true });
  const made = spawnSync(process.execPath, ['--import', 'tsx', MAKER, tools], {
    cwd: ROOT,
    encoding: 'utf8',
    // Its output is its progress, which goes straight to our standard error. Its errors are explained below.
    stdio: ['ignore', 2, 'pipe'],
  });
  if (made.status !== 0)
    throw new UserError(
      explainCrash(ROOT, MAKER, made.stderr ?? '') || translated('The asset build was stopped.', '素材构建被中止了。'),
    );
  writeFileSync(STAMP, current);
}

/** Makes the assets, unless nothing that they come from has changed. */
export const buildAssets = (): void => oneAtATime(ROOT, 'making the assets', makeIfOutdated);
