import type { Run } from '../rules/run';
import type { BirdName, NextGoal } from '../save/unlocks';
import type { Placing } from './placings';
import type { Race } from './race';

/** A race that is over for the player, and what it changed. */
export interface Result {
  readonly race: Race;
  readonly run: Run;
  /** After a relay of several birds. */
  readonly placings?: readonly Placing[] | undefined;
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
