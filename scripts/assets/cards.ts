// Pictures that are put together from the art and the name: the share picture and the icon.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';
import { sourceFault } from './faults.mjs';
import { letter } from './lettering';
import { logoSvg } from './logo';
import { type Raster, rasterise, renderSvg } from './raster';
import { type Step, step } from './step';

const LINK = /href="(art\/[^"]+|logo|name)"/g;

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

/** A card's SVG, and the SVG of each thing that it links to: art, `logo` or `name`. */
function sourcesOf(card: string, name: string): [svg: string, linked: Record<string, string>] {
  const svg = source(card, card);
  const linked = [...svg.matchAll(LINK)].map(([, link = '']) => [
    link,
    link === 'logo' ? logoSvg(name) : link === 'name' ? nameSvg(name) : source(link, card),
  ]);
  return [svg, Object.fromEntries(linked)];
}

/** resvg follows no links, so what a card links to is drawn into it first. */
function compose(card: string, zoom: number, svg: string, linked: Record<string, string>): Raster {
  const whole = svg.replace(LINK, (_, link: string) => {
    const png = renderSvg(linked[link] as string, 1.5 * zoom, `assets/${link}`).asPng();
    return `href="data:image/png;base64,${png.toString('base64')}"`;
  });
  return rasterise(whole, zoom, `assets/${card}`);
}

/** `card` is a file of assets/. */
export const drawCard = (card: string, name: string, zoom = 1): Raster => compose(card, zoom, ...sourcesOf(card, name));

export const cardStep = (card: string, name: string): Step<Raster> =>
  step(card, compose, card, 1, ...sourcesOf(card, name));
