import { roomQuery } from '../../formats/link';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import type { LiveSession } from './session';

/** The room's invitation. Undefined until there is a room. */
export function roomCard({ t, rooms }: GameContext, _session: LiveSession | undefined): ShareCard | undefined {
  return rooms.token ? { title: t('shareRoom'), query: roomQuery(rooms.token) } : undefined;
}
