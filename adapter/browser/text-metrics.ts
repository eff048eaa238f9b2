import { attempt } from './host';

type Metrics = Partial<TextMetrics> & { width: number };
/** How far the ink reaches from where the text starts, on its baseline. */
type Ink = { ascent: number; descent: number; left: number; right: number };

/** Of the font's size: the room for ink on each side of the baseline, and the usual ink where pixels cannot be read. */
const ROOM = 2;
const USUAL = { ascent: 0.94, descent: 0.24 };
/** The start of a long text is as tall as the rest, near enough. */
const WIDEST_SCAN = 1024;

let scratch: { canvas: WechatMinigame.Canvas; context: CanvasRenderingContext2D } | undefined;

function scanInk(text: string, width: number, size: number, style: Partial<CanvasTextDrawingStyles>): Ink | undefined {
  if (!scratch) {
    const canvas = wx.createCanvas();
    scratch = { canvas, context: canvas.getContext('2d') };
  }
  const { canvas, context } = scratch;
  const [startX, startY] = [Math.ceil(size / 2), Math.ceil(size * ROOM)];
  const [columns, rows] = [Math.min(Math.ceil(width) + 2 * startX, WIDEST_SCAN), 2 * startY];
  Object.assign(canvas, { width: columns, height: rows });
  context.clearRect(0, 0, columns, rows);
  Object.assign(context, style).fillText(text, startX, startY);
  const { data } = context.getImageData(0, 0, columns, rows);
  let [top, bottom, left, right] = [rows, 0, columns, 0];
  for (let pixel = 0; pixel < columns * rows; pixel++) {
    if (!data[4 * pixel + 3]) continue;
    const [x, y] = [pixel % columns, Math.floor(pixel / columns)];
    top = Math.min(top, y);
    bottom = y + 1;
    left = Math.min(left, x);
    right = Math.max(right, x + 1);
  }
  if (bottom === 0) return undefined;
  return { ascent: startY - top, descent: bottom - startY, left: startX - left, right: right - startX };
}

function findInk(text: string, width: number, font: string, textBaseline: CanvasTextBaseline): Ink {
  const size = Number(/([\d.]+)px/.exec(font)?.[1] ?? 10);
  const usual = { ascent: size * USUAL.ascent, descent: size * USUAL.descent, left: 0, right: width };
  return attempt(() => scanInk(text, width, size, { font, textBaseline })) ?? usual;
}

/** By font and character. */
const overhangs = new Map<string, { left: number; right: number }>();

/** How far a slanted character's ink leans out of its own width. */
function overhangOf(context: CanvasRenderingContext2D, character = ' '): { left: number; right: number } {
  const key = context.font + character;
  let overhang = overhangs.get(key);
  if (!overhang) {
    const { width } = context.measureText(character);
    const { left, right } = findInk(character, width, context.font, 'alphabetic');
    overhang = { left, right: right - width };
    overhangs.set(key, overhang);
  }
  return overhang;
}

/**
 * A phone's `measureText` may give only the width, and Pixi then makes every Text zero pixels tall. The rest is found
 * by drawing the text and looking for its ink. That is slow, so the height waits until asked for (once a font, by Pixi),
 * and the sides are looked for only in italics.
 */
export function measureText(context: CanvasRenderingContext2D, text: string): Metrics {
  const metrics = context.measureText(text);
  if (metrics.actualBoundingBoxAscent > 0) return metrics;
  const { width } = metrics;
  const { font, textBaseline } = context;
  const slanted = /italic|oblique/.test(font) ? [...String(text)] : undefined;
  let ink: Ink | undefined;
  function lazyInk(): Ink {
    ink ??= findInk(text, width, font, textBaseline);
    return ink;
  }
  return {
    width,
    actualBoundingBoxLeft: slanted ? overhangOf(context, slanted[0]).left : 0,
    actualBoundingBoxRight: width + (slanted ? overhangOf(context, slanted.pop()).right : 0),
    get actualBoundingBoxAscent(): number {
      return lazyInk().ascent;
    },
    get actualBoundingBoxDescent(): number {
      return lazyInk().descent;
    },
  };
}
