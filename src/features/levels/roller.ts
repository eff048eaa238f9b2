import { Container, Sprite } from '../../../adapter';
import { Colour } from '../../ui/colours';
import type { Ui } from '../../ui/ui';
import { stretch } from '../../ui/viewport';

const ROLL_WIDTH = 64;
export const SHADOW_WIDTH = 36;

/** The part of the scroll that is still rolled up. It hides everything to the right of its position. */
export function roller({ atlas, viewport }: Ui): Container {
  const { top, bottom, width } = viewport;
  const strip = (tint: number, left: number, right: number): Sprite =>
    stretch(atlas.fill(tint), { left, top, right, bottom });
  const shade = (left: number, across: number, alpha: number): Sprite => {
    const sprite = new Sprite({
      texture: atlas.texture('ui/fade'),
      tint: Colour.ink,
      alpha,
      angle: -90,
      x: left,
      y: bottom,
    });
    sprite.setSize(bottom - top, across);
    return sprite;
  };
  return new Container({
    children: [
      shade(-SHADOW_WIDTH, SHADOW_WIDTH, 0.3),
      strip(Colour.deepWater, ROLL_WIDTH, width + SHADOW_WIDTH),
      strip(Colour.shadedPaper, 0, ROLL_WIDTH),
      strip(Colour.paper, 10, 24),
      shade(24, ROLL_WIDTH - 24, 0.4),
    ],
  });
}
