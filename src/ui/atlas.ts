import { BODY_GLYPHS, FRAMES, HEADING_GLYPHS, SHEET_FILES, SKYLINES } from '../../.generated/assets';
import { Rectangle, Sprite, Texture, type TextureSource } from '../../adapter';
import { Colour } from './colours';
import { asFrameRow, type FrameName } from './frames';

type Rows = Readonly<Record<string, readonly number[] | undefined>>;

export type SheetName = (typeof SHEET_FILES)[number]['name'];

/** Every sheet but the first. Most words need all of them, since glyphs fill the gaps on each. */
export const LATE_SHEETS: readonly SheetName[] = SHEET_FILES.slice(1).map(({ name }) => name);

/**
 * The sheets that everything is drawn from, cut into textures as they are first needed. The game starts
 * with the first sheet alone. Until a late sheet has come, its frames are blanks: invisible, and of the right size.
 */
export class Atlas {
  /** How often a blank has stood in for a picture, and for a glyph. */
  readonly blanks = { pictures: 0, glyphs: 0 };
  private readonly sheets: (TextureSource | undefined)[];
  private readonly textures = new Map<readonly number[], Texture>();
  private readonly slicesByName = new Map<FrameName, Texture[]>();

  constructor(private readonly first: TextureSource) {
    this.sheets = [first];
  }

  /** Sprites that were made from this sheet's blanks stay blank, so their owners must make them again. */
  addSheet(index: number, source: TextureSource): void {
    this.sheets[index] = source;
    for (const row of [...this.textures.keys()]) if (asFrameRow(row)[9] === index) this.textures.delete(row);
  }

  hasSheets(names: readonly SheetName[]): boolean {
    return SHEET_FILES.every(({ name }, index) => this.sheets[index] || !names.includes(name));
  }

  has(name: FrameName): boolean {
    return this.hasRow(FRAMES[name]);
  }

  canWrite(text: string): boolean {
    return [...text].every((character) => {
      const row = (BODY_GLYPHS as Rows)[character];
      return row ? this.hasRow(row) : character === '\n';
    });
  }

  texture(name: FrameName): Texture {
    if (!this.has(name)) this.blanks.pictures++;
    return this.cut(FRAMES[name]);
  }

  glyph(character: string, isHeading: boolean): Texture {
    const row = ((isHeading ? HEADING_GLYPHS : BODY_GLYPHS) as Rows)[character];
    if (!row) throw new Error(`The atlas has no glyph for "${character}".`);
    if (!this.hasRow(row)) this.blanks.glyphs++;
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

  /** A frame's nine slices, row by row: its four quarters, and the thin strips between them, which stretch. */
  slices(name: FrameName): Texture[] {
    let slices = this.slicesByName.get(name);
    if (!slices) {
      const { source, frame } = this.texture(name);
      const { x, y, width, height } = frame;
      const thirds = (start: number, size: number): [number, number][] => [
        [start, size / 2],
        [start + size / 2 - 0.25, 0.5],
        [start + size / 2, size / 2],
      ];
      slices = [];
      for (const [top, high] of thirds(y, height)) {
        for (const [left, wide] of thirds(x, width)) {
          slices.push(new Texture({ source, frame: new Rectangle(left, top, wide, high) }));
        }
      }
      this.slicesByName.set(name, slices);
    }
    return slices;
  }

  /** Cuts wide scenery into columns that leave out the empty sky above it, which saves drawing those pixels. */
  columns(name: FrameName): Texture[] {
    const whole = this.texture(name);
    const skyline = (SKYLINES as Rows)[name];
    if (!skyline || !this.has(name)) return [whole];
    const { source, frame, orig, trim } = whole;
    const columns =
      this.slicesByName.get(name) ??
      skyline.map((clear, column) => {
        const part = ({ x, y, width, height }: Rectangle): Rectangle => {
          const [across, down] = [width / skyline.length, (height * clear) / frame.height];
          return new Rectangle(x + column * across, y + down, across, height - down);
        };
        return new Texture({ source, frame: part(frame), orig, trim: part(trim) });
      });
    this.slicesByName.set(name, columns);
    return columns;
  }

  private hasRow(row: readonly number[]): boolean {
    return this.sheets[asFrameRow(row)[9]] !== undefined;
  }

  /** The frame is in texels and the trim in design pixels, so a sprite has its design size at any density. */
  private cut(row: readonly number[]): Texture {
    let texture = this.textures.get(row);
    if (!texture) {
      const [x, y, wide, high, left, top, width, height, density, sheet] = asFrameRow(row);
      const source = this.sheets[sheet];
      texture = new Texture({
        source: source ?? this.first,
        frame: source ? new Rectangle(x, y, wide, high) : new Rectangle(0, 0, 1, 1),
        orig: new Rectangle(0, 0, width, height),
        trim: source ? new Rectangle(left, top, wide / density, high / density) : new Rectangle(),
      });
      this.textures.set(row, texture);
    }
    return texture;
  }
}
