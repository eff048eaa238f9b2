import sharp from 'sharp';
import type { Raster } from './raster';

/** Alpha keeps 17 levels, which smooths an edge as well as 256 and packs far smaller. */
const ALPHA_STEP = 16;

/** A 256-colour PNG, a third the size of a full-colour one. */
export function palettePng({ width, height, pixels }: Raster): Promise<Buffer> {
  const straight = Buffer.alloc(pixels.length);
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3] as number;
    const stepped = Math.min(255, Math.round(alpha / ALPHA_STEP) * ALPHA_STEP);
    if (stepped === 0) continue;
    for (let channel = at; channel < at + 3; channel++) {
      straight[channel] = Math.min(255, Math.round(((pixels[channel] as number) * 255) / alpha));
    }
    straight[at + 3] = stepped;
  }
  return sharp(straight, { raw: { width, height, channels: 4 } })
    .png({ palette: true, dither: 0, effort: 10, compressionLevel: 9 })
    .toBuffer();
}
