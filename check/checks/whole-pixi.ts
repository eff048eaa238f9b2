// What the game never draws, and other games on the adapter do: a Text, a mask and a filter.
import type { CheckContext } from '../check';
import { judge, type Outcome } from '../outcome';
import { openedScreen } from '../pixi';
import { drawWithWholePixi } from '../whole-pixi/borrow-screen';
import { AREA, FILTERED, MASK, TEXT } from '../whole-pixi/specimens';

/** Of 255. GPUs round differently. */
const TOLERANCE = 8;
/** A fainter pixel does not count toward the size of the ink. */
const FAINTEST_INK = 64;
/** In pixels. The two drawings of the words need not start at the same fraction of a pixel. */
const INK_SLACK = 1;
const MOST_INK_ERROR = 0.05;
/** A line's height, as a share of the font's size. */
const LINE = { least: 0.8, most: 1.6 };
/** Pixi draws a circle as a polygon, so pixels this near the rim may fall either way. */
const RIM = 1.5;
const NARROWEST_BLUR = 4;

type Pixels = ArrayLike<number>;

const channelAt = (pixels: Pixels, x: number, y: number, channel = 0): number =>
  Number(pixels[4 * (y * AREA.width + x) + channel]);

function forEachPixel(pixels: Pixels, visit: (red: number, x: number, y: number) => void): void {
  for (let y = 0; y < AREA.height; y++) for (let x = 0; x < AREA.width; x++) visit(channelAt(pixels, x, y), x, y);
}

/** The size of what is white on black, and how many whole pixels it would fill. */
function measureInk(pixels: Pixels): { width: number; height: number; amount: number } {
  const [columns, rows] = [new Set<number>(), new Set<number>()];
  let amount = 0;
  forEachPixel(pixels, (red, x, y) => {
    amount += red / 255;
    if (red < FAINTEST_INK) return;
    columns.add(x);
    rows.add(y);
  });
  const span = (places: Set<number>): number => (places.size ? Math.max(...places) - Math.min(...places) + 1 : 0);
  return { width: span(columns), height: span(rows), amount };
}

/** The same words straight from a 2D canvas, with room on every side. */
function plainText(): Pixels {
  const pen: CanvasRenderingContext2D = Object.assign(wx.createCanvas(), AREA).getContext('2d');
  pen.fillStyle = '#000000';
  pen.fillRect(0, 0, AREA.width, AREA.height);
  Object.assign(pen, { fillStyle: '#ffffff', font: `${TEXT.fontSize}px ${TEXT.fontFamily}` });
  pen.fillText(TEXT.words, TEXT.x, (AREA.height + TEXT.fontSize) / 2);
  return pen.getImageData(0, 0, AREA.width, AREA.height).data;
}

export async function pixiText({ panel }: CheckContext): Promise<Outcome> {
  const { pixels, height } = await drawWithWholePixi(panel, 'text');
  const [ink, expected] = [measureInk(pixels), measureInk(plainText())];
  const line = `height ${Math.round(height)} at ${TEXT.fontSize} px`;
  if (expected.height === 0) return judge(false, `${line}, fillText draws nothing`);
  const isClipped = ink.width < expected.width - INK_SLACK || ink.height < expected.height - INK_SLACK;
  const share = ink.amount / expected.amount;
  const isLineRight = height >= LINE.least * TEXT.fontSize && height <= LINE.most * TEXT.fontSize;
  const sizes = `ink ${ink.width}×${ink.height} of ${expected.width}×${expected.height}`;
  return judge(
    isLineRight && !isClipped && Math.abs(share - 1) <= MOST_INK_ERROR,
    `${line}, ${sizes}, ${Math.round(100 * share)}%, ${isClipped ? 'clipped' : 'not clipped'}`,
  );
}

export async function pixiMask({ panel }: CheckContext): Promise<Outcome> {
  const { pixels } = await drawWithWholePixi(panel, 'mask');
  let [leaked, missing] = [0, 0];
  forEachPixel(pixels, (red, x, y) => {
    const beyondRim = Math.hypot(x + 0.5 - MASK.x, y + 0.5 - MASK.y) - MASK.radius;
    if (beyondRim > RIM && red > TOLERANCE) leaked++;
    if (beyondRim < -RIM && red < 255 - TOLERANCE) missing++;
  });
  const gl = openedScreen?.gl;
  const bits = gl?.getParameter(gl.STENCIL_BITS);
  return judge(leaked + missing === 0, `${leaked} pixels leak, ${missing} missing, stencil ${bits} bits`);
}

export async function pixiFilter({ panel }: CheckContext): Promise<Outcome> {
  const { pixels } = await drawWithWholePixi(panel, 'filter');
  const [middleX, middleY] = [FILTERED.x + FILTERED.side / 2, FILTERED.y + FILTERED.side / 2];
  const negative = [16, 8, 0].map((shift) => 255 - ((FILTERED.colour >> shift) & 255));
  const middle = negative.map((_, channel) => channelAt(pixels, middleX, middleY, channel));
  const isNegative = middle.every((value, channel) => Math.abs(value - Number(negative[channel])) <= TOLERANCE);
  // A blur takes a pass for each direction, so the left and the top edge are both measured.
  let [left, top] = [0, 0];
  forEachPixel(pixels, (red, x, y) => {
    if (red <= TOLERANCE || red >= Number(middle[0]) - TOLERANCE) return;
    if (y === middleY && x < middleX) left++;
    if (x === middleX && y < middleY) top++;
  });
  return judge(
    isNegative && Math.min(left, top) >= NARROWEST_BLUR,
    `colour ${middle.join(' ')} for ${negative.join(' ')}, edges ${left} and ${top} px soft`,
  );
}
