import { MOST_PIECES } from '../../rules/listed-course';
import type { Translate } from '../../ui/words';
import { type Draft, roomInLink } from './draft';
import { firstCrowded } from './spacing';

/** With room for fewer flaps than this, a link is nearly spent. */
const LITTLE_ROOM = 60;

/** The line over the maker's course: the count of its pieces, or what is wrong with it. */
export function makerStatus(t: Translate, draft: Draft): { text: string; isWarning: boolean } {
  const { pieces } = draft.course;
  const room = roomInLink(draft);
  if (firstCrowded(pieces)) return { text: t('tooCrowded'), isWarning: true };
  if (room < 0) return { text: t('flightTooLong'), isWarning: true };
  return {
    text: t(room < LITTLE_ROOM ? 'makerStatus' : 'pieceCount', pieces.length, MOST_PIECES, room),
    isWarning: false,
  };
}
