import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { GENERATED, OUT } from '../lib/paths.mjs';

const KEPT_MAPS = join(OUT, 'maps');

/** The next build overwrites the maps of the version that was just uploaded, so they are copied. */
export function keepMaps(version: string): void {
  rmSync(join(KEPT_MAPS, version), { recursive: true, force: true });
  cpSync(join(GENERATED, 'maps/release'), join(KEPT_MAPS, version), { recursive: true });
}

export function mapsOf(version: string): string {
  const versions = existsSync(KEPT_MAPS) ? readdirSync(KEPT_MAPS) : [];
  if (versions.includes(version)) return join(KEPT_MAPS, version);
  throw new UserError(
    translated(
      `out/maps/ has no source maps for version ${version}. It has: ${versions.join(', ') || 'none'}. "npm run upload" keeps them there.`,
      `out/maps/ 里没有版本 ${version} 的 source map。现有的版本：${versions.join('、') || '无'}。"npm run upload" 会把它们存在那里。`,
    ),
  );
}
