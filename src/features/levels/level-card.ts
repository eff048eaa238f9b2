import { relayCard } from '../../friends/relay-card';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';

/** The card of a race on a level, which counts from 0. */
export function levelCard(
  { t, profile }: GameContext,
  _level: number,
  race: Race<ListedCourse>,
): ShareCard | undefined {
  return relayCard(t, profile, race, () => ({ title: t('shareLevel') }));
}
