import { attempt } from './host';

type Metrics = Partial<TextMetrics> & { width: number };
type Ink = { ascent: number; descent: number };

/** Of the font's size: the room for ink on each side of the baseline, and the usual ink where pixels cannot be read. */
const ROOM = 2;
const USUAL = { ascent: 0.94, descent: 0.24 };
/** The start of a long text is as tall as the rest, near enough. */
const WIDEST_SCAN = 1024;

let scratch: { canvas: WechatMinigame.Canvas; context: CanvasRenderingContext2D } | undefined;

function scanInk(
  text: string,
  width: number,
  font: string,
  baseline: CanvasTextBaseline,
  size: number,
): Ink | undefined {
  if (!scratch) {
    const canvas = wx.createCanvas();
    scratch = { canvas, context: canvas.getContext('2d') };
  }
  const { canvas, context } = scratch;
  const middle = Math.ceil(size * ROOM);
  canvas.width = Math.min(Math.ceil(width + size), WIDEST_SCAN);
  canvas.height = 2 * middle;
  context.clearRect(0, 0, canvas.width, canvas.height);
  Object.assign(context, { font, textBaseline: baseline }).fillText(text, size / 2, middle);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  let [first, last] = [3, data.length - 1];
  while (first < data.length && !data[first]) first += 4;
  if (first >= data.length) return undefined;
  while (!data[last]) last -= 4;
  const rowOf = (index: number): number => Math.floor(index / (4 * canvas.width));
  return { ascent: middle - rowOf(first), descent: rowOf(last) + 1 - middle };
}

/**
 * A phone's `measureText` may give only the width, and Pixi then makes every Text zero pixels tall. The height is
 * found by drawing the text and looking for its ink. That is slow, so it waits until asked for: once a font, by Pixi.
 */
export function measureText(context: CanvasRenderingContext2D, text: string): Metrics {
  const metrics = context.measureText(text);
  if (metrics.actualBoundingBoxAscent > 0) return metrics;
  const { width } = metrics;
  const { font, textBaseline } = context;
  let ink: Ink | undefined;
  function findInk(): Ink {
    const size = Number(/([\d.]+)px/.exec(font)?.[1] ?? 10);
    const usual = { ascent: size * USUAL.ascent, descent: size * USUAL.descent };
    ink ??= attempt(() => scanInk(text, width, font, textBaseline, size)) ?? usual;
    return ink;
  }
  return {
    width,
    actualBoundingBoxLeft: 0,
    actualBoundingBoxRight: width,
    get actualBoundingBoxAscent(): number {
      return findInk().ascent;
    },
    get actualBoundingBoxDescent(): number {
      return findInk().descent;
    },
  };
}
