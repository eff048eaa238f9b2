import type { BirdName } from '../save/unlocks';

/** A row of standings, ready to be shown. */
export interface StandingsRow {
  /** From 1. Equal scores share a rank. */
  readonly rank: number;
  readonly bird: BirdName;
  readonly name: string;
  readonly colour: number;
  readonly score: string;
  readonly isMine: boolean;
}

/** How a race against friends came out. Any other race has neither field. */
export interface Outcome {
  /** `stillAhead` is a try that did not beat the friends, by a player whose best does. */
  readonly verdict?: 'win' | 'stillAhead' | 'draw' | 'loss';
  /** Left out where the verdict says it all. */
  readonly standings?: readonly StandingsRow[] | undefined;
}

/** With only two birds, "You win" already says who came first, so no placing is shown. */
export const FEWEST_PLACED = 3;

/** The player's rank, or undefined among fewer than `FEWEST_PLACED` birds. */
export const placingIn = (standings: readonly StandingsRow[]): number | undefined =>
  standings.length >= FEWEST_PLACED ? standings.find(({ isMine }) => isMine)?.rank : undefined;
