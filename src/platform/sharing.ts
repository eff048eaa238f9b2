/// <reference path="../../node_modules/miniprogram-api-typings/types/wx/lib.wx.page.d.ts" />
import { SHARE_PICTURE } from '../../.generated/assets';
import { GROUP_QUERY, NO_LINK_QUERY } from '../formats/link';
import type { Translate } from '../ui/words';
import { ask, attempt } from './calls';
import type { CardCanvas, Picture } from './card-canvas';

/** The game's typings leave what a share listener returns untyped. */
type Card = WechatMiniprogram.Page.ICustomTimelineContent;

export interface Offer {
  readonly title: string;
  readonly query: string;
  readonly picture?: Picture;
}

type Describe = () => Offer | undefined;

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
  private describeRun: Describe | undefined;
  private describeFirst: Describe | undefined;
  private hasTicket = false;

  constructor(
    private readonly t: Translate,
    private readonly picture: Pick<CardCanvas, 'prepare' | 'draw' | 'trim'>,
    private readonly host: ShareCalls = wx,
  ) {
    void ask((callbacks) => host.showShareMenu({ menus: ['shareAppMessage', 'shareTimeline'], ...callbacks }));
    attempt(() => host.onShareAppMessage(() => this.menuCard()));
    // A link has no picture, so none is drawn.
    attempt(() => host.onCopyUrl(() => ({ query: this.describe()?.query ?? '' })));
    // Left to themselves, these two show a screenshot, friends' names and all.
    attempt(() => host.onAddToFavorites(() => this.menuCard()));
    attempt(() =>
      host.onShareTimeline(() => {
        const card = this.menuCard();
        return { query: NO_LINK_QUERY, ...card, imagePreviewUrl: card.imageUrl };
      }),
    );
  }

  /** Says what the menu is to share from now on. `describe` is not called until it does. */
  offer(describe: Describe): void {
    this.describeRun = describe;
    this.describeFirst = undefined;
    this.picture.prepare();
  }

  /** Puts a room or a draft before the last run, for as long as `describe` has something to give. */
  offerFirst(describe: Describe | undefined): void {
    this.describeFirst = describe;
  }

  /** Shares what was offered last. */
  shareLatest(): boolean {
    return this.send(this.card());
  }

  /** False if this client cannot share. */
  send(card: Card & Pick<WechatMinigame.ShareAppMessageOption, 'toCurrentGroup'>): boolean {
    const sent = attempt(() => {
      this.host.shareAppMessage({ imageUrl: SHARE_PICTURE, ...card });
      this.onShare();
      return true;
    });
    return sent === true;
  }

  /** A group's ranking needs a share ticket. That also stops a card being forwarded, so only this card has one. */
  async shareToGroup(): Promise<boolean> {
    this.hasTicket = (await this.setTicket(true)).ok;
    return this.hasTicket && this.send({ title: this.t('shareGroup'), query: GROUP_QUERY });
  }

  endGroupSharing(): void {
    if (this.hasTicket) void this.setTicket(false);
    this.hasTicket = false;
  }

  trim(): void {
    this.picture.trim();
  }

  private setTicket(withShareTicket: boolean): ReturnType<typeof ask> {
    return ask((callbacks) => this.host.updateShareMenu({ withShareTicket, ...callbacks }));
  }

  private describe(): Offer | undefined {
    return this.describeFirst?.() ?? this.describeRun?.();
  }

  private menuCard(): Card {
    this.onShare();
    return this.card();
  }

  private card(): Card {
    const { picture, ...words } = this.describe() ?? { title: this.t('shareGame'), picture: undefined };
    return { ...words, imageUrl: picture ? this.picture.draw(picture, this.t) : SHARE_PICTURE };
  }
}
