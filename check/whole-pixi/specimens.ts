// What the whole-Pixi bundle draws, and what the checks therefore expect. Lengths are in the screen's pixels.

/** Each specimen is drawn on black, in this much of the screen's top left corner. */
export const AREA = { width: 256, height: 128 };

/** White. It has a capital, descenders and Chinese, which may come from another font. */
export const TEXT = { words: 'Hgy点鸟', fontFamily: 'sans-serif', fontSize: 48, x: 16, y: 16 };

/** A white sheet that covers the area is seen through this circle. */
export const MASK = { x: 80, y: 56, radius: 40 };

/** A square of this colour is turned to its negative, and then blurred. */
export const FILTERED = { x: 32, y: 16, side: 64, colour: 0x2060c0, blur: 4 };

export type Specimen = 'text' | 'mask' | 'filter';

/** The exports of program.ts. */
export interface Program {
  /** Leaves the specimen on the screen, and gives its height as Pixi measures it. */
  draw(specimen: Specimen, screenWidth: number, screenHeight: number): Promise<number>;
}
