import { appearanceOf, ensureFlyer } from '../../friends/flyers';
import { cardQuery, relayCard } from '../../friends/relay-card';
import { paintChallengeFoot } from '../../friends/standings-picture';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { finishes, record, replay } from '../../rules/run';
import { chosenBird } from '../../save/unlocks';
import { type Brush, MIDDLE } from '../../ui/card-brush';
import { paintHeading, paintTag } from '../../ui/card-parts';
import { Colour } from '../../ui/colours';
import { type Draft, queryOfDraft } from './draft';
import { paintOutline } from './outline-picture';

/** Where the outline ends when standings are under it. */
const ABOVE_STANDINGS = 270;

/** The author's card. Undefined until they have a finish that fits in a link. */
export function draftCard({ t, profile }: GameContext, draft: Draft): ShareCard | undefined {
  const { course, flaps } = draft;
  if (!flaps || !queryOfDraft(draft)) return undefined;
  const flyer = ensureFlyer(profile);
  const query = cardQuery(profile, [{ ...record(replay({ course, flaps })), flyer }]);
  const { name = t('me'), colour = Colour.jade } = appearanceOf(t, flyer, []);
  const paint = (brush: Brush): void => {
    paintOutline(brush, { course, flaps, bird: chosenBird(profile.save) });
    paintHeading(brush, t('cardMadeHeading'));
    // Until a name is chosen the link may carry none, and friends would be shown another.
    if (profile.save.isNameChosen) paintTag(brush, t('cardMadeBy', name), colour, 30, MIDDLE, 366);
  };
  return query ? { title: t('cardMade', t(course.place), course.pieces.length), query, paint } : undefined;
}

/** The card of a race on a course that came on a card. */
export function madeCourseCard({ t, profile }: GameContext, race: Race<ListedCourse>): ShareCard | undefined {
  if (!race.hasStarted) return undefined;
  const { course } = race;
  return relayCard(t, profile, race, (run, challenge) => {
    const feat = t('cardPassedOn', t(course.place), finishes(run) ? t('cardFinished') : t('cardFlew', run.score));
    return {
      title: challenge ? t('cardBoth', feat, challenge.verdict) : feat,
      paint(brush) {
        const foot = challenge && ABOVE_STANDINGS;
        paintOutline(brush, { course, flaps: run.flaps, bird: chosenBird(profile.save), foot });
        paintHeading(brush, t('cardMadeHeading'));
        if (challenge) paintChallengeFoot(brush, challenge);
      },
    };
  });
}
