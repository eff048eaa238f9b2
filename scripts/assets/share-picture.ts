import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';
import { palettePng } from './palette-png';
import { rasterise, renderSvg } from './raster';

const source = (path: string): string => readFileSync(join(ROOT, 'assets', path), 'utf8');

/** The packaged 5:4 share picture. resvg follows no links, so the art that it links to is drawn into it first. */
export function drawSharePicture(): Promise<Buffer> {
  const svg = source('share-card.svg').replace(
    /href="(art\/[^"]+)"/g,
    (_, path: string) => `href="data:image/png;base64,${renderSvg(source(path), 1.5).asPng().toString('base64')}"`,
  );
  return palettePng(rasterise(svg, 1));
}
