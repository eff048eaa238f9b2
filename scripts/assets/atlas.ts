// The package's main file is UMD but marked as a module, so Node finds no exports in it.
import { MaxRectsPacker, Rectangle } from 'maxrects-packer/dist/maxrects-packer.mjs';
import { UserError } from '../lib/cli.mjs';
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

/** Pictures that are packed as one row, each at an offset within it. */
interface Strip {
  readonly box: Rectangle;
  readonly offsets: Map<Picture, { x: number; y: number }>;
}

/** A bird's poses go side by side and level: PNG then stores the body that they share only once. */
function stripsOf(pictures: readonly Picture[]): Strip[] {
  const groups = new Map<unknown, Picture[]>();
  for (const picture of pictures) {
    const key = /^bird\/\w+/.exec(picture.name)?.[0] ?? picture;
    groups.set(key, [...(groups.get(key) ?? []), picture]);
  }
  return [...groups.values()].map((group) => {
    const highest = Math.min(...group.map(({ top }) => top));
    const offsets: Strip['offsets'] = new Map();
    let [width, height] = [0, 0];
    for (const picture of group) {
      const y = Math.round((picture.top - highest) * picture.density);
      offsets.set(picture, { x: width + EXTRUSION, y: y + EXTRUSION });
      width += picture.raster.width + 2 * EXTRUSION;
      height = Math.max(height, y + picture.raster.height + 2 * EXTRUSION);
    }
    return { box: new Rectangle(width, height), offsets };
  });
}

export function packAtlas(pictures: readonly Picture[]): Atlas {
  const strips = stripsOf(pictures);
  const boxes = strips.map(({ box }) => box).sort((a, b) => b.area() - a.area());
  const packer = new MaxRectsPacker(ATLAS_SIZE, ATLAS_SIZE, 0, { smart: false });
  for (const box of boxes) packer.add(box);
  if (packer.bins.length > 1 || boxes.some((box) => box.oversized)) {
    const share = boxes.reduce((sum, box) => sum + box.area(), 0) / ATLAS_SIZE ** 2;
    throw new UserError(
      `The art and glyphs do not fit one ${ATLAS_SIZE} px atlas: their area is ${Math.round(share * 100)}% of it, before gaps. ` +
        "Lower a large picture's data-density, or use fewer different characters.",
    );
  }

  const pixels = Buffer.alloc(ATLAS_SIZE * ATLAS_SIZE * 4);
  const places = new Map<Picture, [x: number, y: number]>();
  for (const { box, offsets } of strips) {
    for (const [picture, { x, y }] of offsets) {
      places.set(picture, [box.x + x, box.y + y]);
      blit(picture.raster, pixels, box.x + x, box.y + y);
    }
  }
  return {
    raster: { width: ATLAS_SIZE, height: ATLAS_SIZE, pixels },
    rowOf(picture: Picture): FrameRow {
      const layout = [picture.left, picture.top, picture.width, picture.height].map((value) => rounded(value, 2));
      const { width, height } = picture.raster;
      return [...(places.get(picture) ?? []), width, height, ...layout, rounded(picture.density, 4)];
    },
  };
}
