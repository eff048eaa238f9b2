import { expect, test } from 'vitest';
import { GROUND_Y, pixels, toPixels } from '../../src/rules/field';
import { PIECES } from '../../src/rules/pieces';
import { PieceView } from '../../src/world/piece-view';
import { descendants, testAtlas } from '../support/factory';

const atlas = testAtlas();
const Y = 520;
const SKY_TOP = -20;

function boundsOf(kind, size, frame) {
  const view = new PieceView(atlas, { kind, size, x: 0, y: pixels(Y) }, PIECES[kind], SKY_TOP);
  return descendants(view)
    .filter(({ texture }) => texture === atlas.texture(frame))
    .map((sprite) => sprite.getBounds());
}

test.each([0, 1, 2])("a moon gate of size %i is round, and its wall leaves just the rules' opening", (size) => {
  const piece = { kind: 'moon', size, x: 0, y: pixels(Y) };
  let opening = 0;
  while (!PIECES.moon.meet(piece, 0, { y: pixels(Y + opening + 1), speed: 0, half: 0 })) opening++;
  const wall = boundsOf('moon', size, 'piece/wall');
  const [upper, lower] = [wall.filter(({ top }) => top < Y), wall.filter(({ top }) => top > Y)];
  expect(Math.max(...upper.map(({ bottom }) => bottom))).toBeCloseTo(Y - opening);
  expect(Math.min(...lower.map(({ top }) => top))).toBeCloseTo(Y + opening);
  expect(wall.reduce((sum, { height }) => sum + height, 2 * opening)).toBeCloseTo(toPixels(GROUND_Y) - SKY_TOP);
  const [face] = boundsOf('moon', size, 'piece/moon');
  const { width, height } = atlas.texture('piece/moon');
  expect(face.width / face.height).toBeCloseTo(width / height);
});

test.each([0, 1, 2])('an updraft of size %i is drawn wherever it lifts', (size) => {
  const tiles = boundsOf('updraft', size, 'piece/draft');
  const reach = toPixels(PIECES.updraft.reach(size));
  expect(Math.min(...tiles.map(({ left }) => left))).toBeCloseTo(-reach);
  expect(Math.max(...tiles.map(({ right }) => right))).toBeCloseTo(reach);
  const area = tiles.reduce((sum, { width, height }) => sum + width * height, 0);
  expect(area).toBeCloseTo(2 * reach * (toPixels(GROUND_Y) - Y));
});
