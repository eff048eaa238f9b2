import type { StandingsRow } from '../../friends/standings';
import type { Race } from '../../race/race';
import type { Run } from '../../rules/run';
import type { BirdName, NextGoal } from '../../save/unlocks';

/** How a race against friends came out. Any other race has neither field. */
export interface Outcome {
  /** `stillAhead` is a try that did not beat the friends, by a player whose best does. */
  readonly verdict?: 'win' | 'stillAhead' | 'draw' | 'loss';
  /** Left out where the verdict says it all. */
  readonly standings?: readonly StandingsRow[] | undefined;
}

/** A race that is over for the player, and what it changed. */
export interface Result extends Outcome {
  readonly race: Race;
  readonly run: Run;
  /** For the daily course, that day's. */
  readonly best: number;
  readonly allTimeBest: number;
  readonly isRecord: boolean;
  /** The finest of the birds that it earned. */
  readonly newBird: BirdName | undefined;
  readonly nextGoal: NextGoal | undefined;
  /** Whether it has been shown before. */
  readonly isEncore?: boolean;
}
