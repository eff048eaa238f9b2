// Who flies a level beside the player.
import { listedRace } from '../../flying/course-route';
import type { Entry } from '../../formats/relay';
import { rivalsOf } from '../../friends/flyers';
import type { GameContext } from '../../navigation/game-context';
import type { Race, Rival } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { levelCourse } from '../../save/levels';
import { bestLevelRun } from '../../save/seals';

/** The birds that came on a level's card. A level that was opened from the map has none. */
export type CardRivals = readonly Rival<ListedCourse>[];

/** A link has only the pieces, so its runs are moved to the level's own course, with its light and rings. */
export function rivalsOnCard(
  { t, profile }: GameContext,
  level: number,
  relay: readonly Entry<ListedCourse>[],
): CardRivals {
  const course = levelCourse(level);
  return rivalsOf(t, profile, relay).map((rival) => ({ ...rival, course }));
}

/** The player has one ghost: the better of the save's and the card's. */
export function levelRace({ profile }: GameContext, level: number, onCard: CardRivals): Race<ListedCourse> {
  const best = bestLevelRun(profile.save, level);
  const rivals = onCard.map((rival) =>
    rival.who === 'self' && best && best.score > rival.score ? { ...rival, ...best } : rival,
  );
  if (best && !rivals.some(({ who }) => who === 'self')) rivals.push({ ...best, who: 'self' });
  return listedRace(levelCourse(level), rivals);
}
