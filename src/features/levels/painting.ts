import { Container, Sprite } from '../../../adapter';
import type { ListedPlace } from '../../rules/listed-course';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { stretch } from '../../ui/viewport';
import { plaque } from '../../ui/widgets/tags';
import { SEASON_LOOKS } from '../../world/looks';
import { PLACES } from '../../world/places';

/** One place's part of the Long Scroll, in the field. */
export const PAINTING = { width: 1320, top: 300, bottom: 1020 };
const SHORE = 930;
/** Each layer's name, baseline y and scale. */
const LAYERS = [
  ['far', 818, 0.8],
  ['middle', 878, 0.75],
  ['air', 520, 0.7],
  ['near', SHORE + 6, 0.8],
  ['water', 1070, 0.55],
] as const;

/** A place as a still picture between two bands of brocade, from the same props as its scenery. */
export function paintPlace(atlas: Atlas, name: ListedPlace, heading: string): Container {
  const { width, top, bottom } = PAINTING;
  const look = SEASON_LOOKS[name];
  const picture = new Container();
  const band = (sprite: Sprite, from: number, to: number): Sprite =>
    picture.addChild(stretch(sprite, { left: 0, top: from, right: width + 1, bottom: to }));
  const mist = (from: number, to: number): Sprite =>
    band(new Sprite({ texture: atlas.texture('ui/fade'), tint: look.mist }), from, to);
  band(atlas.fill(look.sky), top, SHORE);
  mist(top, SHORE);
  picture.addChild(atlas.sprite('scenery/sun', 900, 470, look.sun)).scale.set(0.6 * look.sunSize);
  for (const [layer, line, size] of LAYERS) {
    if (layer === 'water') band(atlas.fill(look.water), SHORE, bottom);
    const { period, props } = PLACES[name][layer];
    for (let start = 0; start < width; start += period * size) {
      for (const [frame, x, scale, raised = 0] of props) {
        const tint = layer === 'air' || layer === 'water' ? look.light : look[layer];
        const piece = atlas.sprite(frame, start + x * size, Math.min(bottom, line - raised * size), tint);
        piece.anchor.y = 1;
        piece.scale.set(scale * size, Math.abs(scale) * size);
        // There are no masks, so what would cross into the next place, or out of the picture, is left out.
        if (Math.abs(piece.x - width / 2) + piece.width / 2 <= width / 2 + 30 && piece.y - piece.height > top)
          picture.addChild(piece);
      }
    }
    if (layer === 'far' || layer === 'middle') mist(line - 90, line + 1);
  }
  for (const y of [top, bottom]) {
    const outward = y === top ? -1 : 1;
    band(atlas.fill(Colour.shadedPaper), Math.min(y, y + 36 * outward), Math.max(y, y + 36 * outward));
    band(atlas.fill(Colour.vermilion), y + 12 * outward - 2, y + 12 * outward + 2);
  }
  picture.addChild(stretch(atlas.fill(Colour.shadedPaper), { left: -14, top, right: 14, bottom }));
  picture.addChild(plaque(atlas, heading, 130, top + 52)).scale.set(0.62);
  return picture;
}
