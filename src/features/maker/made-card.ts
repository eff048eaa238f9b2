import { ensureFlyer } from '../../friends/flyers';
import { cardQuery, relayCard } from '../../friends/relay-card';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { record, replay } from '../../rules/run';
import { type Draft, queryOfDraft } from './draft';

/** The author's card. Undefined until they have a finish that fits in a link. */
export function draftCard({ t, profile }: GameContext, draft: Draft): ShareCard | undefined {
  const { course, flaps } = draft;
  if (!flaps || !queryOfDraft(draft)) return undefined;
  const query = cardQuery(profile, [{ ...record(replay({ course, flaps })), flyer: ensureFlyer(profile) }]);
  return query ? { title: t('shareMade'), query } : undefined;
}

/** The card of a race on a course that came on a card. */
export function madeCourseCard({ t, profile }: GameContext, race: Race<ListedCourse>): ShareCard | undefined {
  return race.hasStarted ? relayCard(t, profile, race, () => ({ title: t('shareLevel') })) : undefined;
}
