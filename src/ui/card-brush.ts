import { FRAMES } from '../../.generated/assets';
import { Colour, cssColour } from './colours';
import { asFrameRow, type FrameName, type FrameRow } from './frames';

export const WIDTH = 500;
export const HEIGHT = 400;
export const MIDDLE = WIDTH / 2;
const HEADING_HEIGHT = 68;

export const frameOf = (name: FrameName): FrameRow => asFrameRow(FRAMES[name]);

const channelsOf = (colour: number): number[] => [colour >> 16, (colour >> 8) & 255, colour & 255];
const withAlpha = (channels: number[], alpha: number): string => `rgba(${channels.join(',')},${alpha.toFixed(3)})`;

/** A canvas of the card's size, on which paint is tinted before it goes on the card. */
export interface Scratch {
  readonly pen: CanvasRenderingContext2D;
  readonly image: CanvasImageSource;
}

/** The few strokes that every card's picture is made of. */
export class Brush {
  constructor(
    readonly pen: CanvasRenderingContext2D,
    private readonly sheets: readonly WechatMinigame.Image[],
    private readonly scratch: Scratch,
  ) {}

  /** Covers the card with paper, under a heading. */
  page(heading: string): void {
    this.band(Colour.paper, 0, HEIGHT);
    this.band(Colour.vermilion, 0, HEADING_HEIGHT);
    this.write(heading, Colour.paper, 42, MIDDLE, HEADING_HEIGHT / 2, WIDTH - 32);
  }

  band(colour: number, top: number, height: number): void {
    this.box(colour, 0, top, WIDTH, height);
  }

  /** A band that is `colour` at one height, and has faded to nothing at another. */
  fade(colour: number, solidY: number, clearY: number): void {
    const { pen } = this;
    const gradient = pen.createLinearGradient(0, solidY, 0, clearY);
    gradient.addColorStop(0, withAlpha(channelsOf(colour), 1));
    gradient.addColorStop(1, withAlpha(channelsOf(colour), 0));
    pen.fillStyle = gradient;
    pen.fillRect(0, Math.min(solidY, clearY), WIDTH, Math.abs(clearY - solidY));
  }

  box(colour: number, left: number, top: number, width: number, height: number, radius = 0): void {
    const { pen } = this;
    const [right, bottom] = [left + width - radius, top + height - radius];
    pen.fillStyle = cssColour(colour);
    pen.beginPath();
    pen.arc(right, bottom, radius, 0, Math.PI / 2);
    pen.arc(left + radius, bottom, radius, Math.PI / 2, Math.PI);
    pen.arc(left + radius, top + radius, radius, Math.PI, 1.5 * Math.PI);
    pen.arc(right, top + radius, radius, 1.5 * Math.PI, 2 * Math.PI);
    if (radius > 0) pen.fill();
    else pen.fillRect(left, top, width, height);
  }

  /** A level line with round ends, or with no length, a dot. */
  pill(colour: number, radius: number, x: number, y: number, length = 0): void {
    this.box(colour, x - radius, y - radius, length + 2 * radius, 2 * radius, radius);
  }

  /** In the system's font, made smaller if it would be wider than `room`. */
  write(text: string, colour: number, size: number, x: number, y: number, room: number, align?: CanvasTextAlign): void {
    const { pen } = this;
    this.fit(text, size, room);
    pen.fillStyle = cssColour(colour);
    pen.textAlign = align ?? 'center';
    pen.textBaseline = 'middle';
    pen.fillText(text, x, y);
  }

  /** Chooses the font for a text, and returns the width that it then has. */
  fit(text: string, size: number, room: number): number {
    const { pen } = this;
    pen.font = `bold ${size}px sans-serif`;
    const { width } = pen.measureText(text);
    if (width > room) pen.font = `bold ${Math.floor((size * room) / width)}px sans-serif`;
    return Math.min(width, room);
  }

  /**
   * Draws a frame of the atlas, centred on a point. A negative scale mirrors it.
   * It throws if the frame's sheet has not come, since the packaged picture is better than one with holes.
   */
  stamp(name: FrameName, x: number, y: number, across = 1, down = Math.abs(across)): void {
    const [u, v, wide, high, left, top, width, height, density, sheet] = frameOf(name);
    const image = this.sheets[sheet] as unknown as CanvasImageSource | undefined;
    if (!image) throw new Error(`The sheet of "${name}" has not loaded.`);
    const { pen } = this;
    pen.save();
    pen.translate(x, y);
    pen.scale(across, down);
    pen.drawImage(image, u, v, wide, high, left - width / 2, top - height / 2, wide / density, high / density);
    pen.restore();
  }

  /** Draws a frame with the middle of its foot on a point. */
  stand(name: FrameName, x: number, y: number, scale = 1): void {
    this.stamp(name, x, y - (frameOf(name)[7] * Math.abs(scale)) / 2, scale);
  }

  /** Keeps what `paint` draws within a box. */
  within(left: number, top: number, width: number, height: number, paint: () => void): void {
    const { pen } = this;
    pen.save();
    pen.beginPath();
    pen.rect(left, top, width, height);
    pen.clip();
    try {
      paint();
    } finally {
      pen.restore();
    }
  }

  faintly(alpha: number, paint: () => void): void {
    this.pen.globalAlpha = alpha;
    paint();
    this.pen.globalAlpha = 1;
  }

  /**
   * Tints what `paint` draws, much as a sprite is tinted. WeChat does not promise `multiply`, so this lays on the
   * thinnest wash that turns white into `tint`. Calls cannot be nested.
   */
  tinted(tint: number, paint: (brush: Brush) => void): void {
    const channels = channelsOf(tint);
    const least = Math.min(...channels);
    const { pen, image } = this.scratch;
    pen.globalCompositeOperation = 'source-over';
    pen.clearRect(0, 0, WIDTH, HEIGHT);
    paint(new Brush(pen, this.sheets, this.scratch));
    const wash = channels.map((channel) => Math.round((255 * (channel - least)) / Math.max(1, 255 - least)));
    pen.globalCompositeOperation = 'source-atop';
    pen.fillStyle = withAlpha(wash, 1 - least / 255);
    pen.fillRect(0, 0, WIDTH, HEIGHT);
    this.pen.drawImage(image, 0, 0);
  }
}
