export const RULES_VERSION = 1;

export const MODES = ['classic', 'seasons', 'daily'] as const;
export type Mode = (typeof MODES)[number];

/** Seeds are the whole numbers below this. A daily course's seed is its day number. */
export const SEED_LIMIT = 1 << 30;

/** Everything that decides a flight. */
export interface Run {
  readonly rules: number;
  readonly mode: Mode;
  readonly seed: number;
  /** The ticks at which the player flapped, strictly rising. */
  readonly flaps: readonly number[];
}

/** A run with the score it reached. */
export interface Recording extends Run {
  readonly score: number;
  /** False when the flaps stop short of the crash: a cut link, or a run that was left. */
  readonly whole: boolean;
}
