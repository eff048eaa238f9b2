import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { ROOT } from '../../scripts/lib/paths.mjs';

/** The files that a page tells its reader to write, by name. */
export function filesIn(page) {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/^`([\w./]+)`:\s+```\w+\s([^`]*(?:`[^`]+)*?)^```/gm);
  return Object.fromEntries([...blocks].map(([, name, text]) => [name, text]));
}

/** The reader's own picture, 40 px square. */
export const blueSquare = () =>
  sharp({ create: { width: 40, height: 40, channels: 4, background: '#0000ff' } })
    .png()
    .toBuffer();
