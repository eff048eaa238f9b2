export const WAVE_PERIOD = 1024;

/** `amplitude` times the sine of `phase`, to 0.3%, from a polynomial: engines disagree about `Math.sin`. */
export function wave(phase: number, amplitude: number): number {
  const withinHalf = phase & 511;
  const parabola = (withinHalf * (512 - withinHalf)) >> 6;
  const sine = parabola + ((230 * (((parabola * parabola) >> 10) - parabola)) >> 10);
  const height = (sine * amplitude) >> 10;
  return phase & 512 ? 0 - height : height;
}

export const clamp = (value: number, least: number, most: number): number =>
  value < least ? least : value > most ? most : value;

export const distance = (a: number, b: number): number => (a > b ? a - b : b - a);

/** Whole-number division that never passes through a fraction. */
export const quotient = (value: number, divisor: number): number => (value - (value % divisor)) / divisor;
