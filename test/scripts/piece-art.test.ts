import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rasterise } from '../../scripts/assets/raster';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { pixels } from '../../src/rules/field';
import { Happened } from '../../src/rules/happened';
import { PIECE_KINDS, PIECES } from '../../src/rules/pieces';
import { LEVEL_COUNT, levelCourse } from '../../src/save/levels';
import { mixColours } from '../../src/ui/colours';
import { lookOfListed } from '../../src/world/looks';

const HELPERS = ['drum', 'cloud', 'draft', 'crane', 'feather'];
const KILLERS = ['lantern', 'kite', 'carp', 'wall'];
/** How far in from its outside a picture counts as its edge. */
const EDGE = 12;
const INK = 45;

const greyOf = (colour) => 0.299 * (colour >> 16) + 0.587 * ((colour >> 8) & 255) + 0.114 * (colour & 255);
const mean = (numbers) => numbers.reduce((sum, each) => sum + each) / numbers.length;

/** A picture's solid pixels in greyscale, by their offset from its middle. */
function greyArt(name) {
  const {
    width,
    height,
    pixels: rgba,
  } = rasterise(readFileSync(join(ROOT, `assets/art/piece/${name}.svg`), 'utf8'), 1);
  const at = (x, y) => {
    const start = (Math.floor(y + height / 2) * width + Math.floor(x + width / 2)) * 4;
    const isInside = Math.abs(x) < width / 2 && Math.abs(y) < height / 2;
    return isInside && rgba[start + 3] > 200 ? greyOf(rgba.readUIntBE(start, 3)) : undefined;
  };
  return { width, at };
}

/** The greys met on coming in from the left and from the right, in each row near the middle. */
function edgesOf(name) {
  const { width, at } = greyArt(name);
  const edges = [];
  for (let y = -20; y <= 20; y++) {
    // A carp's tail is harmless, and has no cue.
    for (const side of name === 'carp' ? [1] : [1, -1]) {
      const row = Array.from({ length: width }, (_, x) => at(side * (x + 0.5 - width / 2), y));
      edges.push(row.filter((grey) => grey !== undefined).slice(0, name === 'draft' ? 10 : EDGE));
    }
  }
  return edges.filter((edge) => edge.length > 0);
}

test('every piece but the bamboo has a cue', () => {
  const frames = [...HELPERS, ...KILLERS].map((name) => `piece/${name}`);
  const without = PIECE_KINDS.filter((kind) => {
    const { frame, cord } = PIECES[kind].look;
    return !frames.includes(frame) && !frames.includes(cord?.frame);
  });
  expect(without).toEqual(['gate', 'slider']);
});

test("in greyscale, every helper's edge is far paler than every killer's, and has no ink", () => {
  const [helpers, killers] = [HELPERS, KILLERS].map((names) => names.map((name) => edgesOf(name).flat()));
  expect(Math.min(...helpers.map(mean)) - Math.max(...killers.map(mean))).toBeGreaterThan(75);
  expect(Math.min(...helpers.flat())).toBeGreaterThan(2 * INK);
});

test.each([...HELPERS, ...KILLERS])(
  "in greyscale, the %s stands out from all that is behind it in every level's light",
  (name) => {
    const edges = edgesOf(name);
    const behind = Array.from({ length: LEVEL_COUNT }, (_, level) => lookOfListed(levelCourse(level))).flatMap(
      ({ sky, mist, sun, cloud, far, middle }) =>
        [sun, cloud, far, middle, ...[0, 0.25, 0.5, 0.75, 1].map((share) => mixColours(sky, mist, share))].map(greyOf),
    );
    const contrasts = behind.map((back) =>
      mean(edges.map((edge) => Math.max(...edge.map((grey) => Math.abs(grey - back))))),
    );
    expect(Math.min(...contrasts)).toBeGreaterThan(KILLERS.includes(name) ? 90 : 60);
  },
);

test.each(['lantern', 'kite', 'carp'])("the %s's thorns lie along the edge that kills, all the way round", (kind) => {
  const { at } = greyArt(kind);
  const rule = PIECES[kind];
  const piece = { kind, x: 0, y: pixels(500), size: 0 };
  /** Whether a bird of no size dies at an offset from where the piece has moved to. */
  const kills = (x, y) => {
    const ahead = Math.round(pixels(1) * -x);
    const still = { ...piece, y: piece.y - (rule.dy?.(piece, ahead) ?? 0) };
    return rule.meet(still, ahead, { y: piece.y + Math.round(pixels(1) * y), speed: 0, half: 0 }) === Happened.crashed;
  };
  // The lantern swings across, so its reach is measured straight down.
  const roundReach = Array.from({ length: 70 }, (_, y) => kills(0, y)).lastIndexOf(true);
  const misses = Array.from({ length: 180 }, (_, step) => {
    const [across, down] = [Math.cos((step * Math.PI) / 90), Math.sin((step * Math.PI) / 90)];
    const along = (isIn) => Array.from({ length: 70 }, (_, out) => isIn(out * across, out * down)).lastIndexOf(true);
    return along((x, y) => at(x, y) < INK) - (kind === 'kite' ? along(kills) : roundReach);
  });
  expect(Math.max(...misses.map(Math.abs))).toBeLessThanOrEqual(8);
  expect(Math.abs(mean(misses))).toBeLessThan(3);
  expect(Math.max(...misses) - Math.min(...misses)).toBeGreaterThan(6);
});
