// Development builds only: a tag over every screen, so that one is never taken for the release.
import { Container, type Sprite } from '../../adapter';
import type { Game } from '../game/game';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { Plate } from '../ui/plate';
import { CENTRE_X } from '../ui/viewport';
import { afterUpdate } from './after-update';

const TAG = { width: 172, height: 36 };
const PEN = 2.4;
/** 开发版 DEV, as lines through x, y, x, y... from the tag's middle. Glyphs would cost the release room in its atlas. */
// biome-ignore format: one character a line
const STROKES = [
  [-68, -9, -50, -9], [-70, -1, -48, -1], [-64, -9, -64, 3, -68, 10], [-54, -9, -54, 10],
  [-40, -10, -42, -5, -23, -5], [-34, -11, -37, 2, -43, 9], [-36, 0, -27, 0, -31, 6, -37, 10], [-35, 2, -31, 7, -23, 10], [-28, -11, -26, -9],
  [-16, -10, -16, 5, -18, 10], [-16, -4, -9, -4], [-11, -11, -11, -4], [-16, 2, -11, 2, -11, 10],
  [5, -10, -5, -9, -5, 4, -7, 10], [-5, -3, 4, -3, 2, 5, -3, 10], [-2, 0, 1, 6, 5, 10],
  [20, -8, 20, 8, 26, 8, 30, 6, 32, 2, 32, -2, 30, -6, 26, -8, 20, -8],
  [49, -8, 39, -8, 39, 8, 49, 8], [39, 0, 47, 0],
  [55, -8, 61, 8, 67, -8],
];

function line(atlas: Atlas, [x = 0, y = 0, toX = 0, toY = 0]: readonly number[]): Sprite {
  const sprite = atlas.fill(Colour.white);
  sprite.anchor.set(0.5);
  sprite.position.set((x + toX) / 2, (y + toY) / 2);
  sprite.setSize(Math.hypot(toX - x, toY - y) + PEN / 2, PEN);
  sprite.rotation = Math.atan2(toY - y, toX - x);
  return sprite;
}

export function markAsDevelopment(game: Game): void {
  const mark = game.addChild(new Container());
  mark.addChild(new Plate(game.atlas, 'pill', { ...TAG, colour: Colour.vermilion }));
  for (const stroke of STROKES) {
    for (let at = 0; at + 2 < stroke.length; at += 2) mark.addChild(line(game.atlas, stroke.slice(at)));
  }
  afterUpdate(game, () => mark.position.set(CENTRE_X, game.viewport.safe.top + TAG.height / 2 + 2));
}
