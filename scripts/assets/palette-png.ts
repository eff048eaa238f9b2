import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
// The package's main file needs a browser's ImageData.
import { initSync, optimise } from '@jsquash/oxipng/codec/pkg/squoosh_oxipng.js';
import sharp from 'sharp';
import type { Raster } from './raster';

/** Alpha keeps 17 levels, which smooths an edge as well as 256 and packs far smaller. */
const ALPHA_STEP = 16;
/** Enough of a colour to earn it an entry of its own in the palette. */
const ROWS_A_KEPT_COLOUR = 16;
/** Higher levels take five times as long, for one more per cent. */
const OXIPNG_LEVEL = 2;

initSync(readFileSync(createRequire(import.meta.url).resolve('@jsquash/oxipng/codec/pkg/squoosh_oxipng_bg.wasm')));

/** The same pixels in fewer bytes. */
const squeezed = (png: Buffer): Buffer => Buffer.from(optimise(png, OXIPNG_LEVEL, false, false));

function straightened(pixels: Buffer): Buffer {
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
  return straight;
}

const quantised = (pixels: Buffer, width: number): Promise<Buffer> =>
  sharp(pixels, { raw: { width, height: pixels.length / 4 / width, channels: 4 } })
    .png({ palette: true, dither: 0, effort: 10, compressionLevel: 0 })
    .toBuffer();

/**
 * A 256-colour PNG, a third the size of a full-colour one. The palette is chosen by area, so the colours of `kept`, a
 * few texels that are stretched over the screen, get extra rows while it is chosen. Otherwise they would shift with
 * the rest of the art.
 */
export async function palettePng({ width, pixels }: Raster, kept?: Raster): Promise<Buffer> {
  if (!kept) return squeezed(await quantised(straightened(pixels), width));
  const colours = new Set(kept.pixels.toString('hex').match(/.{8}/g));
  const rows = [...colours].map((colour) => Buffer.alloc(width * 4 * ROWS_A_KEPT_COLOUR, colour, 'hex'));
  const weighted = await quantised(straightened(Buffer.concat([pixels, ...rows])), width);
  const reduced = await sharp(weighted).ensureAlpha().raw().toBuffer();
  return squeezed(await quantised(reduced.subarray(0, pixels.length), width));
}
