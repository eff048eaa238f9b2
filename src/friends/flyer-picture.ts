import { Container } from '../../adapter';
import type { BirdName } from '../save/unlocks';
import type { Atlas } from '../ui/atlas';

/** A bird that wears its flyer's colour. */
export const flyerPicture = (
  atlas: Atlas,
  bird: BirdName,
  colour: number,
  x: number,
  y: number,
  scale: number,
): Container =>
  new Container({
    x,
    y,
    scale,
    children: [atlas.sprite(`bird/${bird}/1`), atlas.sprite('menu/headband', 0, 0, colour)],
  });
