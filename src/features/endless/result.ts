import { commitFlight } from '../../flying/commit-flight';
import { outcomeOf, rememberBest } from '../../friends/relay-outcome';
import type { Outcome } from '../../friends/standings';
import type { GameContext } from '../../navigation/game-context';
import type { Race } from '../../race/race';
import { type Run, record } from '../../rules/run';
import { bestOf, scoreToBeat, withDeed, withFlight } from '../../save/records';
import type { Save } from '../../save/save';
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

/** A win counts once for a card: beating the same friend's run again is not another. */
function withFriendDeeds({ profile }: GameContext, save: Save, { leader, player, course }: Race): Save {
  if (leader?.who !== 'friend') return save;
  const raced = withDeed(save, 'friendRaces');
  const isNewWin = player.score > leader.score && (profile.cardBests.on(course)?.score ?? 0) <= leader.score;
  return isNewWin ? withDeed(raced, 'friendWins') : raced;
}

/** Counts a race into the save and the rankings. */
export function countRace(game: GameContext, race: Race): Result {
  const { t, profile, rankings } = game;
  const { course, day, isRanked } = race;
  const { before, after } = commitFlight(game, (save) => withFriendDeeds(game, withFlight(save, race), race));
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
