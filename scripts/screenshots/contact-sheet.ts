import sharp, { type OverlayOptions, type Sharp } from 'sharp';

const GAP = 12;

/** Lays rows of pictures out as one contact sheet. */
export async function layOutContactSheet(rows: readonly (readonly Buffer[])[], background = '#2a2230'): Promise<Sharp> {
  const placed: OverlayOptions[] = [];
  let [width, top] = [0, GAP];
  for (const row of rows) {
    let [left, tallest] = [GAP, 0];
    for (const input of row) {
      const size = await sharp(input).metadata();
      placed.push({ input, left, top });
      left += size.width + GAP;
      tallest = Math.max(tallest, size.height);
    }
    width = Math.max(width, left);
    top += tallest + GAP;
  }
  return sharp({ create: { width, height: top, channels: 4, background } }).composite(placed);
}
