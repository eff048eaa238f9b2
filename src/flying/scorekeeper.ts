import type { Result } from '../features/endless/result';
import type { Rankings } from '../friends/rankings';
import { outcomeOf, relayCard, rememberBest } from '../friends/relay-card';
import type { Sharing } from '../platform/sharing';
import type { Race } from '../race/race';
import { record } from '../rules/run';
import type { Profile } from '../save/profile';
import { bestOf, scoreToBeat, withFlight } from '../save/records';
import type { Save } from '../save/save';
import { ACHIEVEMENTS, BIRDS, newlyReached, nextGoal } from '../save/unlocks';
import type { Translate } from '../ui/words';

/** Counts a race into the save, the rankings and the share menu, and announces what it earned. */
export class Scorekeeper {
  constructor(
    private readonly profile: Profile,
    private readonly rankings: Pick<Rankings, 'submit'>,
    private readonly sharing: Pick<Sharing, 'offer'>,
    private readonly t: Translate,
    private readonly say: (text: string) => void,
  ) {}

  /** Changes the save, and announces the feats and birds that the change has earned. */
  commit(change: (save: Save) => Save): { before: Save; after: Save; isKnown: boolean } {
    const { profile, t, say } = this;
    const isKnown = profile.tryToRead();
    const after = change(profile.save);
    // Beside a save that cannot be read, nothing can be called new.
    const before = isKnown ? profile.save : after;
    profile.commitInHaste(after);
    for (const { word, target } of newlyReached(ACHIEVEMENTS, before, after)) say(t('achieved', t(word, target)));
    for (const { name } of newlyReached(BIRDS, before, after)) say(t('newBird', t(name)));
    return { before, after, isKnown };
  }

  count(race: Race): Result {
    const { course, day, isRanked } = race;
    const { before, after, isKnown } = this.commit((save) => withFlight(save, race));
    const run = record(race.player);
    rememberBest(this.profile, race);
    this.sharing.offer(() => relayCard(this.t, this.profile, race));
    if (isRanked) this.rankings.submit(day);
    const best = scoreToBeat(after, course.mode, day);
    return {
      race,
      run,
      best,
      ...outcomeOf(this.t, this.profile, race),
      allTimeBest: bestOf(after, course.mode),
      isRecord: isRanked && run.score > bestOf(before, course.mode),
      newBird: newlyReached(BIRDS, before, after).pop()?.name,
      nextGoal: isKnown ? nextGoal(before, after) : undefined,
    };
  }
}
