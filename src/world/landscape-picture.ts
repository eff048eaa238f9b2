// A place in its light, as the ground of a share card.
import { type Brush, frameOf, HEIGHT, WIDTH } from '../ui/card-brush';
import { Colour, mixColours } from '../ui/colours';
import { DEPTHS } from './layer';
import type { Look } from './palette';
import { type Pattern, PLACES, type PlaceName, RIVER_LANTERNS } from './places';
import { scatter } from './scatter';

const SCALE = 0.55;
const BANK_FOOT = 378;
/** Where the course's ground is on the card. */
export const GROUND_LINE = BANK_FOOT - 30;
const STARS = 22;
const DRIFTING = 16;

const lineOf = (layer: keyof typeof DEPTHS): number =>
  BANK_FOOT + (DEPTHS[layer].line - DEPTHS.bank.line) * SCALE * 0.7;

function paintPattern(brush: Brush, { period, props }: Pattern, line: number, shift: number): void {
  for (const [frame, x, scale, raised = 0] of props) {
    const reach = (frameOf(frame)[6] * Math.abs(scale) * SCALE) / 2;
    for (let at = (x - period) * SCALE + shift; at - reach < WIDTH; at += period * SCALE)
      if (at + reach > 0) brush.stand(frame, at, line - raised * SCALE, scale * SCALE);
  }
}

function paintSky(brush: Brush, look: Look, shift: number): void {
  const random = scatter(1);
  brush.band(look.mist, 0, HEIGHT);
  brush.fade(look.sky, 0, 290);
  brush.faintly(look.stars, () => {
    for (let star = 0; star < STARS; star++)
      brush.stamp('fx/spark', random() * WIDTH, random() * 170, 0.2 + 0.3 * random());
  });
  if (look.sunSize > 0)
    brush.tinted(look.sun, (sun) => sun.stamp('scenery/sun', 370 + shift, look.sunY * 0.27, look.sunSize * SCALE));
  brush.tinted(look.cloud, (clouds) => {
    clouds.stamp('scenery/cloud-curl', 60, 84, SCALE);
    clouds.stamp('scenery/cloud-wisp', 440, 60, SCALE);
  });
}

/** Covers the card. `shift` slides the land to the right, to choose what a narrow view of it shows. */
export function paintLandscape(brush: Brush, look: Look, shift = 0): void {
  const place = PLACES[look.place];
  paintSky(brush, look, shift);
  for (const layer of ['far', 'middle', 'near'] as const) {
    const line = lineOf(layer);
    brush.tinted(look[layer], (land) => paintPattern(land, place[layer], line, shift));
    if (layer === 'near') continue;
    brush.fade(look.mist, line, line - 50);
    brush.band(look.mist, line - 1, HEIGHT);
  }
  brush.band(mixColours(look.water, look.mist, 0.2), BANK_FOOT - 12, HEIGHT);
  brush.tinted(look.light, (bank) => paintPattern(bank, place.bank, BANK_FOOT, 0));
  if (look.lanterns > 0) for (const [frame, x] of RIVER_LANTERNS.props) brush.stand(frame, x / 2, HEIGHT + 8, 0.45);
  const { drift } = look;
  const random = scatter(2);
  if (drift)
    brush.tinted(drift.tint, (air) => {
      for (let mote = 0; mote < DRIFTING; mote++)
        air.stamp(drift.frame, random() * WIDTH, random() * GROUND_LINE, 0.45 + 0.3 * random());
    });
}

/** A gate's two stalks, from the top of the card to the ground. */
export function paintGate(brush: Brush, place: PlaceName, x: number, y: number, gap: number, scale: number): void {
  const [length, cap] = [frameOf(`bamboo/${place}/stalk`)[7] * scale, frameOf(`bamboo/${place}/cut`)[7] * scale];
  brush.within(0, 0, WIDTH, GROUND_LINE + 4, () => {
    for (const side of [-1, 1]) {
      const lip = y + (side * gap) / 2;
      // Lengths overlap by a pixel, or a seam would show between them.
      for (let along = cap / 2; along < HEIGHT; along += length - 1)
        brush.stamp(`bamboo/${place}/stalk`, x, lip + side * (along + length / 2), scale, side * scale);
      brush.stamp(`bamboo/${place}/cut`, x, lip + (side * cap) / 2, scale, side * scale);
    }
  });
}

/** The dots that a bird has left behind it, on its way up to a point. */
export function paintWake(brush: Brush, x: number, y: number): void {
  for (let dot = 1; dot <= 4; dot++) brush.pill(Colour.paper, 9 - dot, x - 22 * dot, y + 2 * dot * dot);
}
