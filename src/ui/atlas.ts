import { BODY_GLYPHS, FRAMES, HEADING_GLYPHS } from '../../.generated/assets';
import { Rectangle, Sprite, Texture, type TextureSource } from '../../adapter';
import { Colour } from './colours';
import { asFrameRow, type FrameName } from './frames';

type Rows = Readonly<Record<string, readonly number[] | undefined>>;

/** The one picture that everything is drawn from, cut into textures as they are first needed. */
export class Atlas {
  private readonly textures = new Map<readonly number[], Texture>();
  private readonly slicesByName = new Map<FrameName, Texture[]>();

  constructor(private readonly source: TextureSource) {}

  texture(name: FrameName): Texture {
    return this.cut(FRAMES[name]);
  }

  glyph(character: string, isHeading: boolean): Texture {
    const row = ((isHeading ? HEADING_GLYPHS : BODY_GLYPHS) as Rows)[character];
    if (!row) throw new Error(`The atlas has no glyph for "${character}".`);
    return this.cut(row);
  }

  /** A sprite centred on a point. */
  sprite(name: FrameName, x = 0, y = 0, tint: number = Colour.white): Sprite {
    const sprite = new Sprite(this.texture(name));
    sprite.anchor.set(0.5);
    sprite.position.set(x, y);
    sprite.tint = tint;
    return sprite;
  }

  /** A plain rectangle. */
  fill(tint: number, alpha = 1): Sprite {
    const sprite = new Sprite(this.texture('ui/solid'));
    sprite.tint = tint;
    sprite.alpha = alpha;
    return sprite;
  }

  /** A frame in nine, row by row: its four quarters, and the lines between them, which stretch. */
  slices(name: FrameName): Texture[] {
    let slices = this.slicesByName.get(name);
    if (!slices) {
      const { x, y, width, height } = this.texture(name).frame;
      const thirds = (start: number, size: number): [number, number][] => [
        [start, size / 2],
        [start + size / 2 - 0.25, 0.5],
        [start + size / 2, size / 2],
      ];
      slices = [];
      for (const [top, high] of thirds(y, height)) {
        for (const [left, wide] of thirds(x, width)) {
          slices.push(new Texture({ source: this.source, frame: new Rectangle(left, top, wide, high) }));
        }
      }
      this.slicesByName.set(name, slices);
    }
    return slices;
  }

  /** The frame is in texels and the trim in design pixels, so a sprite has its design size at any density. */
  private cut(row: readonly number[]): Texture {
    let texture = this.textures.get(row);
    if (!texture) {
      const [x, y, wide, high, left, top, width, height, density] = asFrameRow(row);
      texture = new Texture({
        source: this.source,
        frame: new Rectangle(x, y, wide, high),
        orig: new Rectangle(0, 0, width, height),
        trim: new Rectangle(left, top, wide / density, high / density),
      });
      this.textures.set(row, texture);
    }
    return texture;
  }
}
