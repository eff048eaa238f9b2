// The package's main file is UMD but marked as a module, so Node finds no exports in it.
import { MaxRectsPacker, Rectangle } from 'maxrects-packer/dist/maxrects-packer.mjs';
import { UserError } from '../lib/cli';
import type { Picture, Raster } from './raster';

export const ATLAS_SIZE = 2048;
/** Each picture's edge texels are repeated this far out, so that filtering never reads a neighbour. */
const EXTRUSION = 1;

/** As src/ui/atlas.ts reads it. */
type FrameRow = number[];

export interface Atlas {
  readonly raster: Raster;
  rowOf(picture: Picture): FrameRow;
}

function blit({ width, height, pixels }: Raster, target: Buffer, left: number, top: number): void {
  for (let y = -EXTRUSION; y < height + EXTRUSION; y++) {
    for (let x = -EXTRUSION; x < width + EXTRUSION; x++) {
      const from = Math.min(height - 1, Math.max(0, y)) * width + Math.min(width - 1, Math.max(0, x));
      target.writeUInt32LE(pixels.readUInt32LE(from * 4), ((top + y) * ATLAS_SIZE + left + x) * 4);
    }
  }
}

const rounded = (value: number, places: number): number => Number(value.toFixed(places));

export function packAtlas(pictures: readonly Picture[]): Atlas {
  const places = new Map(
    pictures.map((picture) => {
      const { width, height } = picture.raster;
      return [picture, new Rectangle(width + 2 * EXTRUSION, height + 2 * EXTRUSION)];
    }),
  );
  const packer = new MaxRectsPacker(ATLAS_SIZE, ATLAS_SIZE, 0, { smart: false });
  for (const place of [...places.values()].sort((a, b) => b.height - a.height || b.width - a.width)) packer.add(place);
  if (packer.bins.length > 1 || [...places.values()].some((place) => place.oversized)) {
    const share = [...places.values()].reduce((sum, place) => sum + place.area(), 0) / ATLAS_SIZE ** 2;
    throw new UserError(
      `The art and glyphs do not fit one ${ATLAS_SIZE} px atlas: their area is ${Math.round(share * 100)}% of it, before gaps. ` +
        "Lower a large picture's data-density, or use fewer different characters.",
    );
  }

  const pixels = Buffer.alloc(ATLAS_SIZE * ATLAS_SIZE * 4);
  for (const [picture, place] of places) blit(picture.raster, pixels, place.x + EXTRUSION, place.y + EXTRUSION);
  return {
    raster: { width: ATLAS_SIZE, height: ATLAS_SIZE, pixels },
    rowOf(picture: Picture): FrameRow {
      const { x, y } = places.get(picture) as Rectangle;
      const layout = [picture.left, picture.top, picture.width, picture.height].map((value) => rounded(value, 2));
      const { width, height } = picture.raster;
      return [x + EXTRUSION, y + EXTRUSION, width, height, ...layout, rounded(picture.density, 4)];
    },
  };
}
