// What a course's page says of the birds that came on its card.
import { placingIn, type StandingsRow } from '../friends/standings';
import type { Race, Rival } from '../race/race';
import type { Course } from '../rules/course';
import { FINISH_SCORE } from '../rules/flight';
import type { Translate } from '../ui/words';

/** Whom the player is about to race. */
export function describeRivals(t: Translate, onCard: readonly Rival<Course>[]): string {
  if (onCard.length > 1) return t('relayCourse', onCard.length);
  return t(onCard[0]?.who === 'friend' ? 'sameCourse' : 'yourGhost');
}

/** Between two who finish, feathers decide. */
export function describeFlight(t: Translate, { player, leader }: Race<Course>): string {
  if (!player.hasFinished) return t('flewShare', player.score);
  const friendsFeathers = leader?.who === 'friend' ? leader.score - FINISH_SCORE : -1;
  const feathersDecide = friendsFeathers >= 0 && friendsFeathers + player.feathers > 0;
  return feathersDecide ? t('feathersTaken', player.feathers, friendsFeathers) : t('finished');
}

/** `line`, followed by the player's placing if they have one. */
export function withPlacing(t: Translate, line: string, standings: readonly StandingsRow[]): string {
  const placing = placingIn(standings);
  return placing ? t('withPlacing', line, t('rank', placing)) : line;
}
