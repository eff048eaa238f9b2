// The units and the field, which every rules version shares. What a version may change is in versions.ts.

export const TICKS_PER_SECOND = 60;

/** Lengths are whole 480ths of a pixel: every figure of the rules is then exact, and a tick allocates nothing. */
export const UNITS_PER_PIXEL = 480;

export const pixels = (length: number): number => (length * UNITS_PER_PIXEL) | 0;
export const pixelsPerSecond = (speed: number): number => (pixels(speed) / TICKS_PER_SECOND) | 0;
export const pixelsPerSecondSquared = (acceleration: number): number =>
  (pixelsPerSecond(acceleration) / TICKS_PER_SECOND) | 0;
export const toPixels = (units: number): number => units / UNITS_PER_PIXEL;

/** The design space, in pixels. */
export const FIELD_WIDTH = 750;
export const FIELD_HEIGHT = 1334;

/** Above anything that a bird can reach. */
export const OPEN_SKY = -pixels(1000);
export const GROUND_Y = pixels(1042);
export const BIRD_X = pixels(234);
export const BIRD_START_Y = pixels(667);
export const HITBOX_HALF = pixels(26);

export const GATE_WIDTH = pixels(135);
export const GATE_PITCH = pixels(409);
export const HIGHEST_GAP_Y = pixels(344);
export const LOWEST_GAP_Y = pixels(813);
/** A feather hangs this far before its gate. */
export const FEATHER_LEAD = pixels(137);

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const emptyBox = (): Box => ({ left: 0, top: 0, right: 0, bottom: 0 });
