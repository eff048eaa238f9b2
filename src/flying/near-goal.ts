import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { FINISH_SCORE } from '../rules/flight';
import { hasFinish } from '../rules/listed-course';
import type { Translate } from '../ui/words';

/** A record is a near goal within this many points. */
const NEAR_POINTS = 3;
const RANKS_TO_AIM_FOR = [20, 10, 5, 3, 1];

function goalOnListedCourse(t: Translate, { course, player, leader }: Race<Course>): string | undefined {
  if (player.hasFinished) {
    const left = course.pieces.filter(({ kind }) => kind === 'feather').length - player.feathers;
    return left > 0 ? t('featherShort', left) : undefined;
  }
  const toFinish = FINISH_SCORE - player.score;
  if (!leader || leader.score >= FINISH_SCORE) return t('toFinish', toFinish);
  const isOwn = leader.who === 'self';
  if (player.score > leader.score) return t(isOwn ? 'newFarthest' : 'toFinish', toFinish);
  return t(isOwn ? 'toFarthest' : 'toFriend', leader.score + 1 - player.score);
}

function goalInCompany(t: Translate, { player, best, playersRank }: Race<Course>): string | undefined {
  const toRecord = best + 1 - player.score;
  const rank = RANKS_TO_AIM_FOR.find((each) => each < playersRank);
  if (best > 0 && toRecord > 0 && (toRecord <= NEAR_POINTS || !rank)) return t('toBestScore', toRecord);
  if (!rank) return undefined;
  return rank === 1 ? t('toFirst') : t('toRank', rank);
}

/** The nearest thing to try for after a race. Undefined before it, and if it left nothing to better. */
export function nearGoal(t: Translate, race: Race<Course>): string | undefined {
  if (!race.hasStarted) return undefined;
  return hasFinish(race.course) ? goalOnListedCourse(t, race) : goalInCompany(t, race);
}
