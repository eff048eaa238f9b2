import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { filesBelow, ROOT } from '../lib/paths.mjs';
import { sourceFault } from './faults.mjs';
import type { Piece } from './logo';
import { type Picture, rasterise, trimmed } from './raster';
import { type Step, step } from './step';

const ART = join(ROOT, 'assets/art');
/** A 3x phone shows about 1.5 device pixels for each design pixel. */
const DEFAULT_DENSITY = 1.5;

/** The wing's angle about the shoulder in each frame of the beat. */
const WING_BEAT = [52, 10, -50, -16];
const DAZED_WING = -34;

const turnWing = (svg: string, degrees: number): string =>
  svg.replace('id="wing"', `transform="rotate(${degrees} 48 54)"`);

/** One bird drawing gives the four frames of its wing beat and its dazed face. */
function poses(name: string, svg: string): [string, string][] {
  for (const id of ['id="wing"', 'id="awake"', 'id="dazed" display="none"']) {
    if (!svg.includes(id))
      throw sourceFault(
        `assets/art/${name}.svg needs a group with ${id}.`,
        `assets/art/${name}.svg 缺少带有 ${id} 的分组。`,
      );
  }
  const dazed = svg.replace('id="dazed" display="none"', '').replace('id="awake"', 'display="none"');
  return [
    ...WING_BEAT.map((degrees, frame): [string, string] => [`${name}/${frame}`, turnWing(svg, degrees)]),
    [`${name}/dazed`, turnWing(dazed, DAZED_WING)],
  ];
}

function draw(name: string, svg: string): Picture {
  const attribute = (key: string): string | undefined => new RegExp(`<svg[^>]* ${key}="([^"]*)"`).exec(svg)?.[1];
  const [width, height] = [Number(attribute('width')), Number(attribute('height'))];
  if (!(width > 0 && height > 0))
    throw sourceFault(
      `The art for ${name} needs a width and a height, as plain numbers.`,
      `图片 ${name} 需要 width 和 height，只写数字，不带单位。`,
    );
  try {
    const raster = rasterise(
      svg,
      Number(attribute('data-density') ?? DEFAULT_DENSITY),
      translated(`the art for ${name}`, `图片 ${name}`),
    );
    const picture = { name, raster, density: raster.width / width, width, height, left: 0, top: 0 };
    return attribute('data-untrimmed') === undefined ? trimmed(picture) : picture;
  } catch (error) {
    if (error instanceof UserError) throw error;
    const { message } = error as Error;
    throw sourceFault(`The art for ${name} cannot be drawn: ${message}.`, `图片 ${name} 画不出来：${message}。`);
  }
}

/** Each of the logo's frames once, however many pieces show it. */
export const logoSteps = (pieces: readonly Piece[]): Step<Picture>[] =>
  [...new Map(pieces.map(({ frame, svg }) => [frame, svg]))].map(([frame, svg]) => step(frame, draw, frame, svg));

/** Every SVG under assets/art, named by its path. */
export function artSteps(): Step<Picture>[] {
  return filesBelow(ART)
    .filter((file) => file.endsWith('.svg'))
    .flatMap((file): [string, string][] => {
      const name = file.slice(0, -'.svg'.length);
      const svg = readFileSync(join(ART, file), 'utf8');
      return name.startsWith('bird/') ? poses(name, svg) : [[name, svg]];
    })
    .map(([name, svg]) => step(name, draw, name, svg));
}
