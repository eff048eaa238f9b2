import type { BirdName } from '../save/unlocks';

/** A row of standings, ready to be shown. */
export interface StandingsRow {
  /** From 1. Equal scores share a rank. */
  readonly rank: number;
  readonly bird: BirdName;
  readonly name: string;
  readonly score: string;
  readonly isMine: boolean;
}
