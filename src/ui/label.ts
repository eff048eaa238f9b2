import { Container, Sprite } from '../../adapter';
import type { Atlas } from './atlas';
import { Colour } from './colours';

const LINE_HEIGHT = 1.35;
const ALIGNMENTS = { left: 0, centre: 0.5, right: 1 };

export interface LabelStyle {
  readonly x?: number;
  /** The middle of the text. */
  readonly y?: number;
  /** The height of a character, in design pixels. */
  readonly size?: number;
  readonly colour?: number;
  readonly align?: keyof typeof ALIGNMENTS;
  /** Longer text shrinks to this. */
  readonly maxWidth?: number;
  /** Draws from the large glyphs, which only `headings` in the string table have. */
  readonly heading?: boolean;
}

/** Fixed text, one sprite a character. */
export class Label extends Container<Sprite> {
  readonly textWidth: number;

  constructor(
    atlas: Atlas,
    readonly text: string,
    style: LabelStyle,
  ) {
    super();
    const { x = 0, y = 0, size = 30, colour = Colour.ink, align = 'centre', maxWidth = Infinity } = style;
    const lines = text
      .split('\n')
      .map((line) => [...line].map((character) => atlas.glyph(character, style.heading ?? false)));
    const em = lines[0]?.[0]?.height ?? 1;
    let widest = 0;
    lines.forEach((glyphs, row) => {
      const width = glyphs.reduce((sum, glyph) => sum + glyph.width, 0);
      widest = Math.max(widest, width);
      let pen = -width * ALIGNMENTS[align];
      for (const glyph of glyphs) {
        this.addChild(new Sprite(glyph)).position.set(pen, em * ((row - (lines.length - 1) / 2) * LINE_HEIGHT - 0.5));
        pen += glyph.width;
      }
    });
    const scale = Math.min(size / em, maxWidth / widest);
    this.textWidth = widest * scale;
    this.scale.set(scale);
    this.position.set(x, y);
    this.tint = colour;
  }
}
