import type { Feedback } from '../../audio/feedback';
import { chinaDay } from '../../formats/calendar';
import { LOCK_MS, READ_MS, Screen } from '../../navigation/screen';
import { opponentIn } from '../../race/choose-race';
import type { Rival } from '../../race/race';
import type { Mode } from '../../rules/modes';
import type { Profile } from '../../save/profile';
import { bestRun } from '../../save/records';
import { easeOutBack, progress } from '../../ui/easing';
import type { Undo } from '../../ui/pointer';
import type { Ui } from '../../ui/ui';
import { CENTRE_X } from '../../ui/viewport';
import { clearOfThumb, DOCK_HEIGHT, type DockItem } from '../../ui/widgets/dock';
import { Fireworks } from '../../ui/widgets/fireworks';
import type { TapHint } from '../../ui/widgets/tap-hint';
import { TOAST_Y } from '../../ui/widgets/toasts';
import type { Word } from '../../ui/words';
import type { Result } from './result';
import { ResultPanel } from './result-panel';

/** Then everything has come to rest, and no more frames are drawn. */
const STILL_AFTER_MS = 4400;
/** Messages wait this long after the last celebration has begun. */
const QUIET_MS = 600;
/** Where messages go when the buttons have moved into their place. */
const HIGH_TOAST_Y = 796;
const ENTER_MS = 320;

interface Actions {
  again(): Undo | undefined;
  home(): void;
  replay(): void;
  challenge(rivals: Rival[]): void;
  ranking(mode: Mode): void;
  share(): void;
  /** Given just once, to a newcomer who keeps crashing. */
  readonly tryFirstLevel?: () => void;
  /** Drops a message that is waiting. */
  unsay(text: string): void;
  /** The words for a card that came during the run, if one did. A tap then opens it. */
  waitingCard(): Word | undefined;
}

export class ResultScreen extends Screen {
  toastY = TOAST_Y;
  private fireworks!: Fireworks;
  private card!: ResultPanel;
  private hint!: TapHint;
  /** How many of the card's celebrations have begun. */
  private begun: number;

  constructor(
    ui: Ui,
    private readonly result: Result,
    private readonly profile: Profile,
    private readonly feedback: Feedback,
    private readonly actions: Actions,
  ) {
    super(ui);
    this.race = result.race;
    this.begun = result.isEncore ? Infinity : 0;
  }

  override get isBusy(): boolean {
    return this.age < READ_MS;
  }

  override get hidesToasts(): boolean {
    const { celebrations } = this.card;
    return celebrations.some(({ atMs }) => this.age < atMs + QUIET_MS);
  }

  override get dimming(): number {
    return 0.3;
  }

  override get isLocked(): boolean {
    return this.age < LOCK_MS;
  }

  override tap(): Undo | undefined {
    return this.actions.again();
  }

  override worldMs(ms: number): number | undefined {
    return this.age > STILL_AFTER_MS ? undefined : ms;
  }

  override update(ms: number): boolean {
    if (this.age > STILL_AFTER_MS) return false;
    this.celebrate();
    this.fireworks.update(ms);
    this.animate();
    return true;
  }

  protected *build(): Generator<void> {
    const { atlas, t, viewport } = this.ui;
    const { race } = this.result;
    const isPastDaily = race.course.mode === 'daily' && race.day !== chinaDay(Date.now());
    this.card = this.addChild(new ResultPanel(this.result));
    yield* this.card.assemble(atlas, t, isPastDaily);
    yield;
    this.card.position.set(CENTRE_X, Math.max(196, viewport.headroom + 64));
    // Under the buttons, which are added after it.
    this.fireworks = this.addChild(new Fireworks(atlas, this.profile.settings.reducedMotion));
    this.fireworks.position.copyFrom(this.card.position);
    const isDockInTheWay = Math.abs(clearOfThumb(viewport, this.ui.thumbYs) - TOAST_Y) < DOCK_HEIGHT / 2 + 30;
    this.toastY = isDockInTheWay ? HIGH_TOAST_Y : TOAST_Y;
    this.hint = yield* this.addChoices(
      t(this.actions.waitingCard() ?? (isPastDaily && !opponentIn(race) ? 'flyToday' : 'again')),
      this.choices(),
      this.actions.tryFirstLevel && 350,
    );
    this.animate();
  }

  private animate(): void {
    const { reducedMotion } = this.profile.settings;
    const entered = reducedMotion ? 1 : easeOutBack(progress(this.age, 0, ENTER_MS));
    this.card.pivot.y = 70 * (1 - entered);
    this.card.draw(this.age, reducedMotion || this.result.isEncore === true);
    this.hint.draw(Math.min(this.age, STILL_AFTER_MS));
  }

  private celebrate(): void {
    const { t } = this.ui;
    const { newBird } = this.result;
    const next = this.card.celebrations[this.begun];
    if (!next || this.age < next.atMs) return;
    this.begun++;
    this.feedback.celebrate(next.moment);
    next.fire(this.fireworks);
    if (next.moment === 'bird' && newBird) this.actions.unsay(t('newBird', t(newBird)));
  }

  private choices(): DockItem[] {
    const { t } = this.ui;
    const { profile, actions } = this;
    const { course, day, leader, rivals } = this.result.race;
    const { mode } = course;
    // The daily course always has its ghost.
    const best = mode === 'daily' ? undefined : bestRun(profile.save, mode, day);
    const raceBest = (): void => best && actions.challenge([{ ...best, who: 'self' }]);
    const home = { name: 'home', icon: 'icon/home', text: t('home'), act: actions.home } as const;
    const act = actions.tryFirstLevel;
    if (act) return [home, { name: 'offer', icon: 'icon/scroll', text: t('tryFirstLevel'), tone: 'jade', act }];
    return [
      home,
      { name: 'replay', icon: 'icon/replay', text: t('replay'), act: actions.replay },
      ...(best ? [{ name: 'ghost', icon: 'icon/ghost', text: t('raceBest'), act: raceBest } as const] : []),
      { name: 'ranking', icon: 'icon/ranking', text: t('ranking'), act: () => actions.ranking(mode) },
      {
        name: 'share',
        icon: 'icon/share',
        text: t(rivals.length > 1 ? 'passOn' : leader?.who === 'friend' ? 'rematch' : 'share'),
        act: actions.share,
      },
    ];
  }
}
