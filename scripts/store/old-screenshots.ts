import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** Deletes the screenshots of an earlier run, which may show an old name or a feature since turned off. Other files stay. */
export function removeOldScreenshots(folder: string): void {
  for (const file of existsSync(folder) ? readdirSync(folder) : []) {
    if (/^screenshot-\d+-[a-z-]+\.png$/.test(file)) rmSync(join(folder, file));
  }
}
