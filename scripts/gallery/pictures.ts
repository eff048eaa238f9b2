// The gallery's pictures: a few of its own, and some of the game's.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Colour, cssColour } from '../../src/ui/colours';
import { renderSvg } from '../assets/raster';
import { ROOT } from '../lib/paths.mjs';

export const BIRD_SIZE = 104;
export const DIGIT = { width: 28, height: 40 };
export const WING_ANGLES = [50, 15, -20, -55];

const [ink, paper, red, gold, jade, water, foam] = (
  ['ink', 'paper', 'vermilion', 'gold', 'jade', 'water', 'foam'] as const
).map((name) => cssColour(Colour[name]));

const svg = (width: number, height: number, body: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${body}</svg>`;

export const gameArt = (name: string): string => readFileSync(join(ROOT, 'assets', `${name}.svg`), 'utf8');
export const png = (source: string, zoom = 1): Buffer => renderSvg(source, zoom, 'the gallery').asPng();

export const HILLS = svg(
  140,
  100,
  `<path d="M0 0h140v100H0z" fill="${gold}"/><circle cx="84" cy="32" r="18" fill="${red}"/>
  <path d="M0 62q26-52 56 0 20-20 40-4 22-34 44 0v42H0z" fill="${jade}"/>
  <path d="M0 82q40-34 78-6 30-16 62 4v20H0z" fill="${water}"/><path d="M0 88h140v12H0z" fill="${foam}"/>
  <path d="M14 94h24m20 0h24m20 0h24M14 16h30m-20 7h30" stroke="${paper}" stroke-width="4" stroke-linecap="round"/>`,
);

export const WAVES = svg(
  32,
  32,
  `<path d="M0 0h32v32H0z" fill="${water}"/>
  <path d="M0 24a16 16 0 0 1 32 0M8 24a8 8 0 0 1 16 0" fill="none" stroke="${foam}" stroke-width="3"/>`,
);

export const KOI = svg(
  150,
  60,
  `<g stroke="${ink}" stroke-width="2" stroke-linejoin="round">
  <path d="M44 30L4 8l12 22L4 52zM112 14L90 2l2 14zM112 46L90 58l2-14z" fill="${red}"/>
  <path d="M36 30q44-24 84-18 28 6 28 18t-28 18q-40 6-84-18z" fill="${gold}"/></g>
  <circle cx="84" cy="28" r="9" fill="${red}"/><circle cx="108" cy="34" r="7" fill="${red}"/>
  <path d="M134 23h.1M134 37h.1" stroke="${ink}" stroke-width="5" stroke-linecap="round"/>`,
);

export const GLOW = svg(
  60,
  60,
  `<radialGradient id="fade"><stop offset=".4" stop-color="#fff"/><stop offset="1" stop-color="#fff" stop-opacity="0"/></radialGradient>
  <circle cx="30" cy="30" r="30" fill="url(#fade)"/>`,
);

/** 0 to 9 in a row. */
export const DIGITS = svg(
  DIGIT.width * 10,
  DIGIT.height,
  [...'0123456789']
    .map(
      (digit, index) =>
        `<text x="${(index + 0.5) * DIGIT.width}" y="33" font-size="38" text-anchor="middle" fill="${red}" stroke="${ink}">${digit}</text>`,
    )
    .join(''),
);

/** The swallow in a row, once for each angle of its wing. */
export function flapStrip(): string {
  const frames = WING_ANGLES.map((angle, index) => {
    const bird = gameArt('art/bird/swallow').replace('id="wing"', `transform="rotate(${angle} 50 52)"`);
    return `<g transform="translate(${index * BIRD_SIZE})">${bird}</g>`;
  });
  return svg(BIRD_SIZE * frames.length, BIRD_SIZE, frames.join(''));
}
