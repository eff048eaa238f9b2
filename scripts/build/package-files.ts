import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { kilobytes } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { filesBelow } from '../lib/paths.mjs';

/** Contents by path within the package. */
export type Files = Map<string, Uint8Array>;

export const sizeOf = (files: Files, suffix = ''): number =>
  [...files].reduce((sum, [path, bytes]) => (path.endsWith(suffix) ? sum + bytes.length : sum), 0);

export const readPackage = (folder: string): Files =>
  new Map(filesBelow(folder).map((path) => [path, readFileSync(join(folder, path))]));

export function writeFiles(files: Files, folder: string): void {
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
}

/** Leaves exactly these files in the folder. The folder itself stays, because DevTools is watching it. */
export function replacePackage(files: Files, folder: string): void {
  for (const path of existsSync(folder) ? filesBelow(folder) : []) {
    if (!files.has(path)) rmSync(join(folder, path));
  }
  writeFiles(files, folder);
  // An upload would take macOS's "._game.js" for a script. It drops the other litter, which Windows may have locked.
  for (const path of filesBelow(folder, { withLitter: true })) {
    if (basename(path).startsWith('._')) rmSync(join(folder, path), { force: true });
  }
}

export function listSizes(files: Files): string {
  const rows = [...files].sort().map(([path, bytes]): [string, number] => [path, bytes.length]);
  rows.push(
    [translated('all JavaScript', '全部 JavaScript'), sizeOf(files, '.js')],
    [translated('whole package', '整个包'), sizeOf(files)],
  );
  return rows.map(([name, size]) => `${kilobytes(size).padStart(10)}  ${name}`).join('\n');
}
