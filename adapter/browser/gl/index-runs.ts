const LARGEST_SHORT = 0xffff;

/** Indices from `start` to before `end`, which fit in 16 bits once `base` is taken from each. */
export interface IndexRun {
  readonly start: number;
  readonly end: number;
  readonly base: number;
  /** False for one shape whose own corners are too far apart. */
  readonly fits: boolean;
}

/** Narrows 32-bit indices to 16 bits, in as few runs as it can. A run holds whole shapes of `corners` indices each. */
export function narrowIndices(wide: Uint32Array, corners: number): { narrow: Uint16Array; runs: IndexRun[] } {
  const narrow = new Uint16Array(wide.length);
  const runs: IndexRun[] = [];
  let [start, least, most] = [0, Infinity, 0];

  function endRun(end: number): void {
    const base = most > LARGEST_SHORT ? least : 0;
    for (let index = start; index < end; index++) narrow[index] = (wide[index] as number) - base;
    runs.push({ start, end, base, fits: most - base <= LARGEST_SHORT });
    [start, least, most] = [end, Infinity, 0];
  }

  for (let shape = 0; shape < wide.length; shape += corners) {
    let low = Infinity;
    let high = 0;
    for (let index = shape; index < shape + corners && index < wide.length; index++) {
      low = Math.min(low, wide[index] as number);
      high = Math.max(high, wide[index] as number);
    }
    if (shape > start && Math.max(most, high) - Math.min(least, low) > LARGEST_SHORT) endRun(shape);
    least = Math.min(least, low);
    most = Math.max(most, high);
  }
  endRun(wide.length);
  return { narrow, runs };
}
