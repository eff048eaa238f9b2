import type { Race } from '../race/race';
import type { ListedCourse } from '../rules/listed-course';
import type { SeededCourse } from '../rules/seeded-course';
import type { Profile } from '../save/profile';
import { withDeed } from '../save/records';
import type { Save } from '../save/save';

/** A win counts once for a card: beating the same friend's run again is not another. Call it before `rememberBest`. */
export function withFriendDeeds({ cardBests }: Profile, save: Save, race: Race<SeededCourse | ListedCourse>): Save {
  const { leader, player, course } = race;
  if (leader?.who !== 'friend') return save;
  const raced = withDeed(save, 'friendRaces');
  const isNewWin = player.score > leader.score && (cardBests.on(course)?.score ?? 0) <= leader.score;
  return isNewWin ? withDeed(raced, 'friendWins') : raced;
}
