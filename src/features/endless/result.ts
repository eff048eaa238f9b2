import { commitFlight } from '../../flying/commit-flight';
import { withFriendDeeds } from '../../flying/friend-deeds';
import { outcomeOf, rememberBest } from '../../friends/relay-outcome';
import type { Outcome } from '../../friends/standings';
import type { GameContext } from '../../navigation/game-context';
import type { Race } from '../../race/race';
import { type Run, record } from '../../rules/run';
import { bestOf, scoreToBeat, withFlight } from '../../save/records';
import { BIRDS, type BirdName, type NextGoal, newlyReached, nextGoal } from '../../save/unlocks';

/** A race of an endless mode that is over for the player, and what it changed. */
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
}

/** Counts a race into the save and the rankings. */
export function countRace(game: GameContext, race: Race): Result {
  const { t, profile, rankings } = game;
  const { course, day, isRanked } = race;
  const { before, after } = commitFlight(game, (save) => withFriendDeeds(profile, withFlight(save, race), race));
  const run = record(race.player);
  rememberBest(profile, race);
  if (isRanked) rankings.submit(day);
  return {
    ...outcomeOf(t, profile, race),
    race,
    run,
    best: scoreToBeat(after, course.mode, day),
    allTimeBest: bestOf(after, course.mode),
    isRecord: isRanked && run.score > bestOf(before, course.mode),
    newBird: newlyReached(BIRDS, before, after).pop()?.name,
    nextGoal: profile.hasRead ? nextGoal(before, after) : undefined,
  };
}
