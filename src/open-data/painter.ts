import { Colour, cssColour } from '../ui/colours';
import type { Avatars } from './avatars';
import { clustersOf, fitName } from './names';
import type { Person } from './ranks';

interface TextStyle {
  readonly size: number;
  readonly colour: number;
  readonly align?: CanvasTextAlign;
}

/** Draws on the shared canvas in design pixels. */
export class Painter {
  width = 0;
  height = 0;
  private readonly pen: CanvasRenderingContext2D;
  /** Measuring is slow, so each person's name is fitted once. */
  private fitted = new WeakMap<Person, string>();

  constructor(
    private readonly canvas: WechatMinigame.Canvas,
    readonly avatars: Avatars,
  ) {
    this.pen = canvas.getContext('2d');
  }

  /** Forgets the fitted names, since each view has its own width for them. */
  reset(): void {
    this.fitted = new WeakMap();
  }

  /** Clears the canvas. The game may have resized it since the last picture. */
  begin(scale: number): void {
    this.width = this.canvas.width / scale;
    this.height = this.canvas.height / scale;
    this.pen.setTransform(scale, 0, 0, scale, 0, 0);
    this.clear(0, this.height);
  }

  clear(top: number, height: number): void {
    this.pen.clearRect(0, top, this.width, height);
  }

  /** A rectangle with rounded corners; a circle if the radius is half of both sides. */
  shape(x: number, y: number, width: number, height: number, radius: number, colour: number): void {
    const { pen } = this;
    const quarter = Math.PI / 2;
    pen.beginPath();
    pen.arc(x + width - radius, y + height - radius, radius, 0, quarter);
    pen.arc(x + radius, y + height - radius, radius, quarter, 2 * quarter);
    pen.arc(x + radius, y + radius, radius, 2 * quarter, 3 * quarter);
    pen.arc(x + width - radius, y + radius, radius, 3 * quarter, 4 * quarter);
    pen.closePath();
    pen.fillStyle = cssColour(colour);
    pen.fill();
  }

  text(text: string, x: number, y: number, style: TextStyle): void {
    this.setStyle(style);
    this.pen.fillText(text, x, y);
  }

  name(person: Person, fallback: string, x: number, y: number, maxWidth: number, style: TextStyle): void {
    this.setStyle(style);
    const name =
      this.fitted.get(person) ?? fitName(person.name, (text) => this.pen.measureText(text).width <= maxWidth);
    this.fitted.set(person, name);
    this.pen.fillText(name || fallback, x, y);
  }

  /** The person's picture in a circle, or their initial until it comes. */
  avatar(person: Person, x: number, y: number, radius: number): void {
    const { pen } = this;
    const image = this.avatars.get(person.avatarUrl);
    this.shape(x - radius, y - radius, 2 * radius, 2 * radius, radius, Colour.foam);
    if (!image) {
      const initial = clustersOf(person.name.slice(0, 32))[0] ?? '';
      this.text(initial, x, y, { size: radius, colour: Colour.water, align: 'center' });
      return;
    }
    // `shape` has left the circle as the current path.
    pen.save();
    pen.clip();
    pen.drawImage(image as unknown as CanvasImageSource, x - radius, y - radius, 2 * radius, 2 * radius);
    pen.restore();
  }

  private setStyle({ size, colour, align = 'left' }: TextStyle): void {
    this.pen.font = `bold ${size}px sans-serif`;
    this.pen.fillStyle = cssColour(colour);
    this.pen.textAlign = align;
    this.pen.textBaseline = 'middle';
  }
}
