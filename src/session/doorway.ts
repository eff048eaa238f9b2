import type { Entrance } from '../platform/lifecycle';
import type { Navigator } from '../screens/navigator';
import { readLink } from '../social/link';

/** WeChat's scene numbers for a card in a chat, in a group, with a ticket, and in Moments. */
const CARD_SCENES: readonly unknown[] = [1007, 1008, 1044, 1154, 1155];

/** Passes on the link that the game was opened with. */
export class Doorway {
  private last: string | undefined;

  constructor(private readonly navigator: Pick<Navigator, 'isAtTitle' | 'receive'>) {}

  /**
   * Every return from the background can repeat the last query. So a link that was followed before counts
   * again only when it comes from a card and the player has nothing else open.
   */
  enter(entrance: Entrance | undefined): void {
    const link = readLink(entrance?.query, entrance?.shareTicket);
    if (!link) return;
    const text = JSON.stringify(link);
    const isRepeat = text === this.last;
    this.last = text;
    if (!isRepeat || (this.navigator.isAtTitle && CARD_SCENES.includes(entrance?.scene))) this.navigator.receive(link);
  }
}
