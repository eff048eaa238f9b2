import { translated } from '../lib/language.mjs';
import { sourceFault } from './faults.mjs';
import { packBoxes, type Size } from './pack-boxes';
import type { Picture, Raster } from './raster';
import { step } from './step';
import type { StepCache } from './step-cache';

export const SHEET_WIDTH = 1024;
/** The most that every phone's GPU takes. */
const TALLEST_SHEET = 2048;
const HEIGHT_STEP = 4;
/**
 * Filtering reads one texel past a frame, and must find its edge again there. So every box on a sheet has a clear rim:
 * a picture's own if it has one, and otherwise a margin of its edge repeated and then a clear texel.
 */
const MARGIN = 2;

/** A frame's row as src/ui/frames.ts describes it, without the last figure, which is the sheet's index. */
type FrameRow = number[];

export interface Sheet {
  readonly raster: Raster;
  has(picture: Picture): boolean;
  rowOf(picture: Picture): FrameRow;
}

type Margins = readonly [left: number, top: number, right: number, bottom: number];

function marginsOf({ width, height, pixels }: Raster): Margins {
  const margin = (first: number, step: number, count: number): number =>
    Array.from({ length: count }, (_, at) => pixels[(first + at * step) * 4 + 3]).some(Boolean) ? MARGIN : 0;
  return [
    margin(0, width, height),
    margin(0, 1, width),
    margin(width - 1, width, height),
    margin((height - 1) * width, 1, width),
  ];
}

function blit(raster: Raster, target: Buffer, atX: number, atY: number): void {
  const { width, height, pixels } = raster;
  const [left, top, right, bottom] = marginsOf(raster);
  for (let y = top ? -1 : 0; y < height + (bottom ? 1 : 0); y++) {
    for (let x = left ? -1 : 0; x < width + (right ? 1 : 0); x++) {
      const from = Math.min(height - 1, Math.max(0, y)) * width + Math.min(width - 1, Math.max(0, x));
      target.writeUInt32LE(pixels.readUInt32LE(from * 4), ((atY + y) * SHEET_WIDTH + atX + x) * 4);
    }
  }
}

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** A picture's size with its margins. */
function withMargins(picture: Picture): Size {
  const [left, top, right, bottom] = marginsOf(picture.raster);
  const width = left + picture.raster.width + right;
  if (width > SHEET_WIDTH)
    throw sourceFault(
      `The art for ${picture.name} is wider than a sheet. Lower its data-density.`,
      `图片 ${picture.name} 比图集还宽。请调低它的 data-density。`,
    );
  return { width, height: top + picture.raster.height + bottom };
}

interface Layout {
  readonly height: number;
  /** The corner of each box, and then of each filler that fits. */
  readonly corners: readonly ({ x: number; y: number } | undefined)[];
}

/** From sizes alone, so that a picture can be repainted without packing its sheet again. */
function layOut(boxes: readonly Size[], fillers: readonly Size[]): Layout {
  const packing = packBoxes(boxes, SHEET_WIDTH, fillers);
  const corners = [...boxes, ...fillers]
    .map((size) => packing.boxes.get(size))
    .map((box) => box && { x: box.x, y: box.y });
  return { height: packing.height, corners };
}

/** Packs pictures into as short a sheet as it can, and `fillers` into its gaps. Its height is none of `takenHeights`. */
export async function packSheet(
  cache: StepCache,
  name: string,
  pictures: readonly Picture[],
  takenHeights: readonly number[] = [],
  fillers: readonly Picture[] = [],
): Promise<Sheet> {
  const boxes = pictures.map(withMargins);
  const rows = boxes.reduce((sum, box) => sum + box.width * box.height, 0) / SHEET_WIDTH;
  const packing = step(name, layOut, boxes, fillers.map(withMargins));
  const layout = await cache.result(translated('Packing the sheet', '正在排布图集'), packing);
  let height = Math.ceil(layout.height / HEIGHT_STEP) * HEIGHT_STEP;
  while (takenHeights.includes(height)) height += HEIGHT_STEP;
  if (height > TALLEST_SHEET) {
    const percent = Math.round((100 * rows) / TALLEST_SHEET);
    throw sourceFault(
      `The sheet "${name}" is full: its pictures take ${percent}% of it, before gaps. ` +
        "Lower a large picture's data-density, or move some to another sheet in assets/sheets.ts.",
      `图集 "${name}" 放不下了：不算空隙，图片已占 ${percent}%。请调低大图的 data-density，或在 assets/sheets.ts 里把一些图片移到别的图集。`,
    );
  }

  const pixels = Buffer.alloc(SHEET_WIDTH * height * 4);
  const positions = new Map<Picture, [x: number, y: number]>();
  for (const [index, picture] of [...pictures, ...fillers].entries()) {
    const corner = layout.corners[index];
    if (!corner) continue;
    const { x, y } = corner;
    const [left, top] = marginsOf(picture.raster);
    positions.set(picture, [x + left, y + top]);
    blit(picture.raster, pixels, x + left, y + top);
  }
  return {
    raster: { width: SHEET_WIDTH, height, pixels },
    has: (picture) => positions.has(picture),
    rowOf(picture: Picture): FrameRow {
      const box = [picture.left, picture.top, picture.width, picture.height].map((value) => rounded(value, 2));
      const { width, height } = picture.raster;
      return [...(positions.get(picture) ?? []), width, height, ...box, rounded(picture.density, 4)];
    },
  };
}
