import { Container, Sprite } from '../../adapter';
import type { Atlas } from './atlas';
import { Colour } from './colours';
import { stretch } from './viewport';

export interface PlateStyle {
  readonly x?: number;
  readonly y?: number;
  readonly width: number;
  readonly height: number;
  readonly colour?: number;
}

/** A panel, a button's face or a bar, centred on its position: a frame stretched so that its corners keep their shape. */
export class Plate extends Container {
  constructor(
    atlas: Atlas,
    kind: 'panel' | 'plate' | 'pill' | 'plaque',
    { x = 0, y = 0, width, height, colour = Colour.white }: PlateStyle,
  ) {
    super();
    const whole = atlas.texture(`ui/${kind}`);
    const cornerScale = Math.min(kind === 'pill' ? 1.6 : 1, width / whole.width, height / whole.height);
    const edges = (size: number, corners: number): number[] =>
      [-size, corners - size, size - corners, size].map((edge) => edge / 2);
    const across = edges(width, whole.width * cornerScale);
    const down = edges(height, whole.height * cornerScale);
    atlas.slices(`ui/${kind}`).forEach((slice, index) => {
      const [left = 0, right = 0] = across.slice(index % 3);
      const [top = 0, bottom = 0] = down.slice(Math.floor(index / 3));
      if (right > left && bottom > top) this.addChild(stretch(new Sprite(slice), { left, top, right, bottom }));
    });
    this.position.set(x, y);
    this.tint = colour;
  }
}
