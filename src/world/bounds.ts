import { Bounds } from '../../adapter';
import { type Box, toPixels } from '../rules/field';

/** A box of the rules as Pixi's bounds, in design pixels. */
export function toBounds({ left, top, right, bottom }: Box, bounds = new Bounds()): Bounds {
  bounds.set(toPixels(left), toPixels(top), toPixels(right), toPixels(bottom));
  return bounds;
}
