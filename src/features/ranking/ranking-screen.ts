import type { Container } from '../../../adapter';
import { chinaDay } from '../../formats/calendar';
import type { GameContext } from '../../navigation/game-context';
import { MENU_HALF, MenuScreen } from '../../navigation/menu-screen';
import type { Consent } from '../../platform/friends';
import { MODES, type Mode } from '../../rules/modes';
import { periodOf } from '../../save/records';
import { Colour } from '../../ui/colours';
import type { Point } from '../../ui/viewport';
import { stretch } from '../../ui/viewport';
import type { Word } from '../../ui/words';
import { RankingList } from './ranking-list';

const MODE_WORDS: Record<Mode, Word> = { classic: 'classic', seasons: 'seasonsShort', daily: 'dailyShort' };
/** A sharper list would take the textures past their budget. */
const MOST_DENSITY = 1.3;
const LIST = { left: -MENU_HALF, top: 298, right: MENU_HALF, bottom: 868 };

/** Friends' or a group's scores. This screen has the tabs and asks for consent. The open data context draws the list. */
export class RankingScreen extends MenuScreen {
  protected override readonly mayScroll = false;
  private state: Consent | 'loading' = 'loading';
  private isAllTime = false;
  private list: RankingList | undefined;
  private hasLeft = false;
  private waitShown = 0;

  private readonly rankings = this.game.rankings;

  /** `shareTicket` stands for the group whose card was tapped. With none, the ranking is of friends. */
  constructor(
    game: GameContext,
    private mode: Mode,
    private readonly shareTicket?: string,
  ) {
    super(game);
    void this.connect();
  }

  override drag(by: number): void {
    this.list?.drag(by / this.ui.viewport.scale);
  }

  override release(wasLifted: boolean): void {
    this.list?.release(wasLifted);
  }

  override wheel({ y }: Point): void {
    if (y === 0) return;
    this.list?.drag(-y);
    this.list?.release(false);
  }

  override update(ms: number): boolean {
    if (this.state === 'privacy' && this.waitShown !== this.secondsToWait) this.isOutdated = true;
    return this.list?.update(ms) ?? false;
  }

  override restore(): void {
    this.list?.watch();
    void this.recheck();
  }

  override leave(): void {
    this.hasLeft = true;
    if (this.list) this.list.visible = false;
    this.rankings.post({ type: 'close' });
    this.game.sharing.endGroupSharing();
  }

  protected build(): void {
    const { t } = this.ui;
    const panel = this.addPanel(this.shareTicket ? 'groupRanking' : 'ranking', 1010);
    this.addButton({
      name: 'group',
      ...this.corner(1),
      icon: 'icon/group',
      text: t('groupRanking'),
      act: () => void this.shareToGroup(),
    });

    const modePitch = 600 / MODES.length;
    MODES.forEach((mode, index) => {
      const tone = mode === this.mode ? 'vermilion' : 'quiet';
      const act = (): void => this.select(mode, this.isAllTime);
      this.addButton(
        {
          name: mode,
          x: (index + 0.5) * modePitch - 300,
          y: 122,
          width: modePitch - 8,
          text: t(MODE_WORDS[mode]),
          tone,
          act,
        },
        panel,
      );
    });
    const periods: readonly Word[] = this.mode === 'daily' ? ['today'] : ['thisWeek', 'allTime'];
    const pitch = 600 / periods.length;
    periods.forEach((name, index) => {
      const isAllTime = name === 'allTime';
      const tone = isAllTime === this.isAllTime ? 'jade' : 'quiet';
      const act = (): void => this.select(this.mode, isAllTime);
      const x = (index + 0.5) * pitch - 300;
      this.addButton({ name, x, y: 234, width: pitch - 8, text: t(name), tone, act }, panel);
    });

    this.list = this.state === 'granted' ? this.addList(panel) : undefined;
    const act = (): void => void this.rankings.askNotice().then(this.game.say);
    if (this.list)
      this.addButton({ name: 'askNotice', x: 0, y: 928, width: 592, text: t('askNotice'), tone: 'quiet', act }, panel);
    else this.explain(this.state === 'granted' ? 'failed' : this.state, panel);
  }

  private get secondsToWait(): number {
    return Math.ceil(this.rankings.privacyWaitMs / 1000);
  }

  private addList(panel: Container): RankingList | undefined {
    const { viewport } = this.ui;
    const { rankings, mode, shareTicket } = this;
    const scale = Math.min(MOST_DENSITY, viewport.density);
    const texture = rankings.picture((LIST.right - LIST.left) * scale, (LIST.bottom - LIST.top) * scale);
    if (!texture) return undefined;
    const board = { mode, period: this.isAllTime ? undefined : periodOf(mode, chinaDay(Date.now())) };
    rankings.post({ type: 'ranking', board, scale, words: rankings.words, shareTicket });
    return panel.addChild(stretch(new RankingList(rankings, texture), LIST));
  }

  private explain(state: Exclude<Consent, 'granted'> | 'loading', panel: Container): void {
    const { t } = this.ui;
    const { rankings } = this;
    this.addLabel(t(state), { y: 500, size: 32, colour: Colour.softInk, maxWidth: 2 * MENU_HALF }, panel);
    if (state === 'loading' || state === 'undeclared') return;
    const retry = (): void => void this.connect();
    const remedies = {
      failed: { name: 'retry', act: retry },
      privacy: { name: 'readAgain', act: retry },
      refused: { name: 'openSettings', act: (): void => void rankings.openSettings().then(retry) },
    } as const;
    const { name, act } = remedies[state];
    this.waitShown = state === 'privacy' ? this.secondsToWait : 0;
    if (this.waitShown > 0)
      this.addLabel(
        t('privacyWait', this.waitShown),
        { y: 700, colour: Colour.vermilion, maxWidth: 2 * MENU_HALF },
        panel,
      );
    else this.addButton({ name, x: 0, y: 700, width: 380, text: t(name), tone: 'vermilion', act }, panel);
  }

  private select(mode: Mode, isAllTime: boolean): void {
    this.mode = mode;
    this.isAllTime = isAllTime && mode !== 'daily';
    this.isOutdated = true;
  }

  private async shareToGroup(): Promise<void> {
    if (!(await this.game.sharing.shareToGroup())) this.game.say(this.ui.t('shareFailed'));
  }

  private async connect(): Promise<void> {
    if (this.hasLeft) return;
    this.state = await this.rankings.open();
    if (!this.hasLeft) this.isOutdated = true;
  }

  /** The player may have changed their mind in WeChat's own settings. */
  private async recheck(): Promise<void> {
    const { state } = this;
    const consent = state === 'granted' || state === 'refused' ? await this.rankings.check() : undefined;
    if (!consent || consent === this.state || this.hasLeft) return;
    if (consent === 'granted') return this.connect();
    this.state = consent;
    this.isOutdated = true;
  }
}
