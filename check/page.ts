import { attempt } from '../src/platform/calls';
import { type Box, FIELD_HEIGHT, FIELD_WIDTH } from '../src/rules/field';
import { Colour, cssColour } from '../src/ui/colours';
import { BUTTONS } from './layout';

/** The check has no glyphs in the atlas, so it says everything in both languages, in the system's font. */
export type Words = readonly [chinese: string, english: string];

export interface Row {
  readonly name: string;
  readonly detail: string;
  readonly verdict: string;
  readonly colour: number;
}

/** What the panel shows. */
export interface Page {
  readonly heading: string;
  readonly colour?: number;
  readonly text?: Words;
  readonly rows?: readonly Row[];
  readonly yes?: Words;
  readonly no?: Words;
}

const MARGIN = 40;
const RIGHT = FIELD_WIDTH - MARGIN;
const WIDTH = RIGHT - MARGIN;
/** Below the capsule on the shortest phone. */
const HEADING_Y = 190;
const ROWS = { top: 236, bottom: 1176, tallest: 72 };
/** Where a line may break: after a space, or between Chinese characters unless punctuation follows. */
const PIECES = /[!-~]+ *|[^!-~][，。？：；、”）]*/g;

/** Draws pages on a 2D canvas the size of the game's field. */
export class PagePainter {
  readonly canvas = wx.createCanvas();
  /** False on a host whose `fillText` draws nothing, where every page would be blank. */
  readonly canWrite: boolean;
  private readonly pen: CanvasRenderingContext2D;

  constructor() {
    this.canvas.width = FIELD_WIDTH;
    this.canvas.height = FIELD_HEIGHT;
    this.pen = this.canvas.getContext('2d');
    this.write('H', 0, 16, 32, Colour.ink);
    this.canWrite = attempt(() => this.pen.getImageData(0, 0, 32, 32).data.some(Boolean)) ?? true;
  }

  paint({ heading, colour = Colour.ink, text, rows = [], yes, no }: Page): void {
    this.fill({ left: 0, top: 0, right: FIELD_WIDTH, bottom: FIELD_HEIGHT }, Colour.paper);
    this.write(heading, MARGIN, HEADING_Y, 44, colour);
    if (text) this.paragraph(text[1], this.paragraph(text[0], 290, 38, Colour.ink) + 24, 34, Colour.softInk);
    const height = Math.min(ROWS.tallest, (ROWS.bottom - ROWS.top) / rows.length);
    for (const [index, row] of rows.entries()) this.row(row, ROWS.top + index * height, height);
    if (no) this.button(no, BUTTONS.no, Colour.softInk);
    if (yes) this.button(yes, BUTTONS.yes, Colour.jade);
  }

  private row({ name, detail, verdict, colour }: Row, top: number, height: number): void {
    this.fill({ left: MARGIN, top, right: RIGHT, bottom: top + 2 }, Colour.shadedPaper);
    const nameSize = Math.min(26, Math.floor(height * 0.5));
    const detailSize = Math.min(20, Math.floor(height * 0.42));
    this.write(name, MARGIN, top + height * (detail ? 0.33 : 0.52), nameSize, Colour.ink);
    this.write(detail, MARGIN, top + height * 0.79, detailSize, Colour.softInk, 'left', WIDTH - 150);
    this.write(verdict, RIGHT, top + height * 0.52, 26, colour, 'right');
  }

  private button([chinese, english]: Words, box: Box, colour: number): void {
    const x = (box.left + box.right) / 2;
    this.fill(box, colour);
    this.write(chinese, x, box.top + 36, 34, Colour.paper, 'center');
    this.write(english, x, box.top + 76, 26, Colour.paper, 'center');
  }

  /** Returns where the next line would go. */
  private paragraph(text: string, top: number, size: number, colour: number): number {
    this.pen.font = `${size}px sans-serif`;
    const lines = [''];
    for (const piece of text.match(PIECES) ?? []) {
      const longer = lines[lines.length - 1] + piece;
      if (this.pen.measureText(longer.trim()).width > WIDTH) lines.push(piece);
      else lines[lines.length - 1] = longer;
    }
    for (const [index, line] of lines.entries()) this.write(line, MARGIN, top + index * size * 1.45, size, colour);
    return top + lines.length * size * 1.45;
  }

  private write(
    text: string,
    x: number,
    y: number,
    size: number,
    colour: number,
    textAlign = 'left',
    widest = WIDTH,
  ): void {
    const font = `${size}px sans-serif`;
    Object.assign(this.pen, { font, fillStyle: cssColour(colour), textAlign, textBaseline: 'middle' });
    this.pen.fillText(text, x, y, widest);
  }

  private fill({ left, top, right, bottom }: Box, colour: number): void {
    this.pen.fillStyle = cssColour(colour);
    this.pen.fillRect(left, top, right - left, bottom - top);
  }
}
