/// <reference path="../../node_modules/miniprogram-api-typings/types/wx/lib.wx.page.d.ts" />
import { SHARE_PICTURE } from '../../.generated/assets';
import { GROUP_QUERY, NO_LINK_QUERY } from '../formats/link';
import type { Brush } from '../ui/card-brush';
import { paintGroup } from '../ui/group-picture';
import type { Translate } from '../ui/words';
import { ask, attempt } from './calls';
import type { CardCanvas } from './card-canvas';

/** The game's typings leave what a share listener returns untyped. */
type HostCard = WechatMiniprogram.Page.ICustomTimelineContent;

export interface ShareCard {
  readonly title: string;
  readonly query?: string;
  /** Without this, or if it throws, the card has the packaged picture. */
  paint?(brush: Brush): void;
  /** Opened from a group's toolbar, WeChat sends a card straight to that group unless this is false. */
  readonly toCurrentGroup?: boolean;
}

type ShareCalls = Pick<
  typeof wx,
  | 'showShareMenu'
  | 'updateShareMenu'
  | 'shareAppMessage'
  | 'onShareAppMessage'
  | 'onShareTimeline'
  | 'onAddToFavorites'
  | 'onCopyUrl'
>;

/** Sends cards. WeChat never says whether one was sent, and nothing here depends on it. */
export class Sharing {
  /** Called whenever WeChat is about to open its share sheet. */
  onShare: () => void = () => undefined;
  /** The card that WeChat's menu shares just now. With none, it shares the game itself. */
  currentCard: () => ShareCard | undefined = () => undefined;
  private hasTicket = false;

  constructor(
    private readonly t: Translate,
    readonly canvas: Pick<CardCanvas, 'prepare' | 'draw' | 'trim'>,
    private readonly host: ShareCalls = wx,
  ) {
    void ask((callbacks) => host.showShareMenu({ menus: ['shareAppMessage', 'shareTimeline'], ...callbacks }));
    attempt(() => host.onShareAppMessage(() => this.menuCard()));
    // A link has no picture, so none is drawn.
    attempt(() => host.onCopyUrl(() => ({ query: this.currentCard()?.query ?? '' })));
    // Without a picture from us, favourites and Moments show a screenshot, which may have friends' names on it.
    attempt(() => host.onAddToFavorites(() => this.menuCard()));
    attempt(() =>
      host.onShareTimeline(() => {
        const card = this.menuCard();
        return { query: NO_LINK_QUERY, ...card, imagePreviewUrl: card.imageUrl };
      }),
    );
  }

  /** False if this client cannot share. */
  send(card: ShareCard | undefined = this.currentCard()): boolean {
    const sent = attempt(() => {
      this.host.shareAppMessage(this.withPicture(card));
      this.onShare();
      return true;
    });
    return sent === true;
  }

  /** A group's ranking needs a share ticket. That also stops a card being forwarded, so only this card has one. */
  async shareToGroup(): Promise<boolean> {
    this.hasTicket = (await this.setTicket(true)).ok;
    const paint = (brush: Brush): void => paintGroup(brush, this.t);
    return this.hasTicket && this.send({ title: this.t('cardGroup'), query: GROUP_QUERY, paint });
  }

  endGroupSharing(): void {
    if (this.hasTicket) void this.setTicket(false);
    this.hasTicket = false;
  }

  private setTicket(withShareTicket: boolean): ReturnType<typeof ask> {
    return ask((callbacks) => this.host.updateShareMenu({ withShareTicket, ...callbacks }));
  }

  private menuCard(): HostCard {
    this.onShare();
    return this.withPicture(this.currentCard());
  }

  private withPicture({ paint, ...card }: ShareCard = { title: this.t('shareGame') }): HostCard {
    return { ...card, imageUrl: (paint && this.canvas.draw(paint)) || SHARE_PICTURE };
  }
}
