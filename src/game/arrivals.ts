import type { Link } from '../formats/link';
import type { GameContext } from '../navigation/game-context';
import type { Route } from '../navigation/route';
import type { Arrival } from '../navigation/router';
import type { Word } from '../ui/words';

/** Where a card leads. Undefined, with a toast that says why, if it cannot be opened. */
export function arrivalOf({ destinations, say, t }: GameContext, link: Link): Arrival | undefined {
  const arrival = (route: Route | undefined, word: Word): Arrival | undefined =>
    route ? { route, word } : void say(t('linkUnsupported'));
  if (link.kind === 'challenge') return arrival(destinations.challengeCard?.(link), 'takeChallenge');
  if (link.kind === 'made')
    return arrival(destinations.levelCard?.(link) ?? destinations.madeCard?.(link), 'takeChallenge');
  if (link.kind === 'room') return arrival(destinations.roomCard?.(link), 'joinRoom');
  if (link.kind === 'progress') return arrival(destinations.progressCard?.(link), 'merge');
  if (link.kind === 'group') return arrival(destinations.groupCard?.(link), 'seeRanking');
  return void say(t(link.kind === 'newer' ? 'linkNewer' : 'linkDamaged'));
}
