// Pictures that are put together from the art and the name: the share picture and the icon.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';
import { sourceFault } from './faults.mjs';
import { letter } from './lettering';
import { logoSvg } from './logo';
import { type Raster, rasterise, renderSvg } from './raster';

const nameSvg = (name: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="220" height="84" viewBox="-110 -42 220 84">${letter(name, 208, 72, 68).svg}</svg>`;

function source(path: string, card: string): string {
  const file = join(ROOT, 'assets', path);
  if (!existsSync(file))
    throw sourceFault(
      `assets/${card} needs assets/${path}, which does not exist.`,
      `assets/${card} 需要 assets/${path}，但这个文件不存在。`,
    );
  return readFileSync(file, 'utf8');
}

/** A file of assets/. resvg follows no links, so what it links to (art, `logo` or `name`) is drawn into it first. */
export function drawCard(card: string, name: string, zoom = 1): Raster {
  const svg = source(card, card).replace(/href="(art\/[^"]+|logo|name)"/g, (_, link: string) => {
    const linked = link === 'logo' ? logoSvg(name) : link === 'name' ? nameSvg(name) : source(link, card);
    const png = renderSvg(linked, 1.5 * zoom, `assets/${link}`).asPng();
    return `href="data:image/png;base64,${png.toString('base64')}"`;
  });
  return rasterise(svg, zoom, `assets/${card}`);
}
