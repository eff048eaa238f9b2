// The package's main file does not load in Node. maxrects-packer.d.ts gives this one its types.
import { MaxRectsBin, PACKING_LOGIC, Rectangle } from 'maxrects-packer/dist/maxrects-packer.mjs';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Packing<T> {
  readonly height: number;
  readonly boxes: Map<T, Rectangle>;
}

const OPTIONS = { smart: false, pot: false, square: false, logic: PACKING_LOGIC.MAX_EDGE };

const longestFirst = <T extends Size>(items: readonly T[]): T[] =>
  [...items].sort((a, b) => Math.max(b.width, b.height) - Math.max(a.width, a.height));

/** Packs `items`, none wider than `width`, in the least height that takes them. Any `fillers` that fit go in the gaps. */
export function packBoxes<T extends Size>(items: readonly T[], width: number, fillers: readonly T[] = []): Packing<T> {
  const area = items.reduce((sum, item) => sum + item.width * item.height, 0);
  for (let height = Math.ceil(area / width); ; height++) {
    const bin = new MaxRectsBin(width, height, 0, OPTIONS);
    const boxes = new Map<T, Rectangle>();
    const add = (item: T): boolean => {
      const box = bin.add(new Rectangle(item.width, item.height));
      if (box) boxes.set(item, box);
      return box !== undefined;
    };
    if (!longestFirst(items).every(add)) continue;
    for (const filler of longestFirst(fillers)) add(filler);
    return { height, boxes };
  }
}
