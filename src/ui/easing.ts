/** How far `ms` has gone through a span that starts at `from`, 0 to 1. */
export const progress = (ms: number, from: number, span: number): number =>
  Math.min(1, Math.max(0, (ms - from) / span));

export const easeOut = (share: number): number => 1 - (1 - share) ** 3;

/** Overshoots a little before it settles. */
export const easeOutBack = (share: number): number => 1 + (share - 1) ** 2 * (2.7 * (share - 1) + 1.7);
