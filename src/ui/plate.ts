import { Container, Sprite } from '../../adapter';
import type { Atlas } from './atlas';
import { Colour } from './colours';
import { stretch } from './viewport';

interface PlateStyle {
  readonly x?: number;
  readonly y?: number;
  readonly width: number;
  readonly height: number;
  readonly colour?: number;
}

/** A panel, a button's face or a bar, centred on its position: a frame stretched so that its corners keep their shape. */
export class Plate extends Container<Sprite> {
  constructor(
    atlas: Atlas,
    kind: 'panel' | 'plate' | 'pill' | 'plaque',
    { x = 0, y = 0, width, height, colour = Colour.white }: PlateStyle,
  ) {
    super();
    const frame = atlas.texture(`ui/${kind}`);
    const cornerScale = Math.min(kind === 'pill' ? 1.6 : 1, width / frame.width, height / frame.height);
    const cornerWidth = (frame.width * cornerScale) / 2;
    const cornerHeight = (frame.height * cornerScale) / 2;
    const slices = atlas.slices(`ui/${kind}`);
    for (let row = 0, top = -height / 2; row < 3; row++) {
      const high = row === 1 ? height - 2 * cornerHeight : cornerHeight;
      for (let column = 0, left = -width / 2; column < 3; column++) {
        const wide = column === 1 ? width - 2 * cornerWidth : cornerWidth;
        const box = { left, top, right: left + wide, bottom: top + high };
        if (wide > 0 && high > 0) this.addChild(stretch(new Sprite(slices[3 * row + column]), box));
        left += wide;
      }
      top += high;
    }
    this.position.set(x, y);
    this.tint = colour;
  }
}
