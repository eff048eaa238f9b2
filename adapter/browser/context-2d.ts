import { hostBlendMode } from './blend-modes';
import { hostFont } from './fonts';
import { hostPictureOf, type Picture } from './picture';
import { measureText } from './text-metrics';
import { unsupported, warnOnce } from './unsupported';

type HostContext = globalThis.CanvasRenderingContext2D;
type Six = [a: number, b: number, c: number, d: number, e: number, f: number];

const PLAIN_CALLS = `arc arcTo beginPath bezierCurveTo clearRect clip closePath createConicGradient createImageData
  createLinearGradient createRadialGradient fill fillRect fillText getImageData getLineDash getTransform isPointInPath
  lineTo moveTo putImageData quadraticCurveTo rect restore rotate save scale setLineDash setTransform stroke strokeRect
  strokeText transform translate`.split(/\s+/);
const PLAIN_PROPERTIES = `globalAlpha imageSmoothingEnabled lineCap lineDashOffset lineJoin
  lineWidth miterLimit shadowBlur shadowColor shadowOffsetX shadowOffsetY textAlign textBaseline`.split(/\s+/);

/** Only what Pixi needs to place a pattern. */
export class DOMMatrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;

  constructor(values: Six = [1, 0, 0, 1, 0, 0]) {
    [this.a, this.b, this.c, this.d, this.e, this.f] = values;
  }

  inverse(): DOMMatrix {
    const { a, b, c, d, e, f } = this;
    return new DOMMatrix([d, -b, -c, a, c * f - d * e, b * e - a * f].map((value) => value / (a * d - b * c)) as Six);
  }
}

/** Pixi writes a field of its own on a pattern, which the host may have sealed. */
class Pattern {
  constructor(readonly hostPattern: CanvasPattern) {}

  setTransform({ a, b, c, d, e, f }: DOMMatrix): void {
    if (typeof this.hostPattern.setTransform === 'function') this.hostPattern.setTransform({ a, b, c, d, e, f });
    else warnOnce('This host cannot move or scale a 2D pattern, so a texture fill on a canvas is out of place.');
  }
}

/** The host's 2D context, taking our images and canvases, with the newer calls that a phone lacks. */
export class CanvasRenderingContext2D {
  constructor(
    readonly canvas: Picture,
    readonly hostContext: HostContext,
  ) {}

  get font(): string {
    return this.hostContext.font;
  }

  set font(font: string) {
    this.hostContext.font = hostFont(font);
  }

  get globalCompositeOperation(): string {
    return this.hostContext.globalCompositeOperation;
  }

  set globalCompositeOperation(mode: string) {
    this.hostContext.globalCompositeOperation = hostBlendMode(mode) as GlobalCompositeOperation;
  }

  get filter(): string {
    return this.hostContext.filter ?? 'none';
  }

  set filter(filter: string) {
    if (typeof this.hostContext.filter === 'string') this.hostContext.filter = filter;
    else if (filter !== 'none')
      warnOnce("This host's 2D canvas has no filter, so the canvas renderer draws no filters.");
  }

  measureText(text: string): Partial<TextMetrics> {
    return measureText(this.hostContext, text);
  }

  drawImage(picture: unknown, ...place: [number, number]): void {
    const hostPicture = hostPictureOf(picture);
    if (hostPicture) this.hostContext.drawImage(hostPicture as unknown as CanvasImageSource, ...place);
  }

  createPattern(picture: unknown, repetition: string): Pattern | null {
    const hostPicture = hostPictureOf(picture) as CanvasImageSource | undefined;
    const pattern = hostPicture && this.hostContext.createPattern(hostPicture, repetition);
    return pattern ? new Pattern(pattern) : null;
  }

  resetTransform(): void {
    this.hostContext.setTransform(1, 0, 0, 1, 0, 0);
  }

  ellipse(...[x, y, radiusX, radiusY, rotation, ...angles]: Parameters<HostContext['ellipse']>): void {
    const context = this.hostContext;
    context.save();
    context.translate(x, y);
    context.rotate(rotation);
    context.scale(radiusX, radiusY);
    context.arc(0, 0, 1, ...angles);
    context.restore();
  }

  roundRect(x: number, y: number, width: number, height: number, radii: number | number[] = 0): void {
    const context = this.hostContext;
    const limit = Math.min(Math.abs(width), Math.abs(height)) / 2;
    const limited = (Array.isArray(radii) ? radii : [radii]).map((radius) => Math.min(radius, limit));
    const [topLeft = 0, topRight = topLeft, bottomRight = topLeft, bottomLeft = topRight] = limited;
    context.moveTo(x + width / 2, y);
    context.arcTo(x + width, y, x + width, y + height, topRight);
    context.arcTo(x + width, y + height, x, y + height, bottomRight);
    context.arcTo(x, y + height, x, y, bottomLeft);
    context.arcTo(x, y, x + width, y, topLeft);
    context.closePath();
  }
}

const { prototype } = CanvasRenderingContext2D;

for (const name of PLAIN_CALLS) {
  Reflect.set(prototype, name, function (this: CanvasRenderingContext2D, ...args: unknown[]): unknown {
    const call = Reflect.get(this.hostContext, name);
    if (!call) throw unsupported(`The 2D context's ${name}`, 'This host does not have it.');
    return call.apply(this.hostContext, args);
  });
}

for (const name of [...PLAIN_PROPERTIES, 'fillStyle', 'strokeStyle']) {
  Object.defineProperty(prototype, name, {
    get(this: CanvasRenderingContext2D): unknown {
      return Reflect.get(this.hostContext, name);
    },
    set(this: CanvasRenderingContext2D, value: unknown): void {
      Reflect.set(this.hostContext, name, value instanceof Pattern ? value.hostPattern : value);
    },
  });
}
