import { FRAMES } from '../../.generated/assets';
import { Colour, cssColour } from './colours';
import { asFrameRow, type FrameName, type FrameRow } from './frames';

export const WIDTH = 500;
export const HEIGHT = 400;
export const HEADING_HEIGHT = 68;

export const frameOf = (name: FrameName): FrameRow => asFrameRow(FRAMES[name]);

/** The few strokes that every card's picture is made of. */
export class Brush {
  constructor(
    readonly pen: CanvasRenderingContext2D,
    private readonly sheets: readonly WechatMinigame.Image[],
    private readonly backdrop: WechatMinigame.Image | undefined,
  ) {}

  /** Covers the card with the packaged picture, which has the game's name. */
  packagedPicture(): void {
    if (!this.backdrop) throw new Error('The packaged picture has not loaded.');
    this.pen.drawImage(this.backdrop as unknown as CanvasImageSource, 0, 0);
  }

  /** Covers the card with paper, under a heading. */
  page(heading: string): void {
    this.band(Colour.paper, 0, HEIGHT);
    this.band(Colour.vermilion, 0, HEADING_HEIGHT);
    this.write(heading, Colour.paper, 42, WIDTH / 2, HEADING_HEIGHT / 2, WIDTH - 32);
  }

  band(colour: number, top: number, height: number): void {
    this.pen.fillStyle = cssColour(colour);
    this.pen.fillRect(0, top, WIDTH, height);
  }

  /** A level line with round ends, or with no length, a dot. */
  pill(colour: number, radius: number, x: number, y: number, length = 0): void {
    const { pen } = this;
    pen.fillStyle = cssColour(colour);
    pen.beginPath();
    pen.arc(x, y, radius, Math.PI / 2, -Math.PI / 2);
    pen.arc(x + length, y, radius, -Math.PI / 2, Math.PI / 2);
    pen.fill();
  }

  /** In the system's font, made smaller if it would be wider than `room`. */
  write(text: string, colour: number, size: number, x: number, y: number, room: number, align?: CanvasTextAlign): void {
    const { pen } = this;
    pen.font = `bold ${size}px sans-serif`;
    pen.font = `bold ${Math.floor(size * Math.min(1, room / pen.measureText(text).width))}px sans-serif`;
    pen.fillStyle = cssColour(colour);
    pen.textAlign = align ?? 'center';
    pen.textBaseline = 'middle';
    pen.fillText(text, x, y);
  }

  /** Draws a frame of the atlas, centred on a point. It is left out if its sheet has not come. */
  stamp(name: FrameName, x: number, y: number, scale = 1): void {
    const [u, v, wide, high, left, top, width, height, density, sheet] = frameOf(name);
    const image = this.sheets[sheet] as unknown as CanvasImageSource;
    const [toX, toY, zoom] = [x + (left - width / 2) * scale, y + (top - height / 2) * scale, scale / density];
    if (image) this.pen.drawImage(image, u, v, wide, high, toX, toY, wide * zoom, high * zoom);
  }
}
