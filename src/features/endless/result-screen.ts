import { firstLevelOffer } from '../../flying/first-level-offer';
import { chinaDay } from '../../formats/calendar';
import type { GameContext } from '../../navigation/game-context';
import { LOCK_MS, READ_MS, Screen } from '../../navigation/screen';
import { opponentIn } from '../../race/choose-race';
import { easeOutBack, progress } from '../../ui/easing';
import type { Undo } from '../../ui/pointer';
import { CENTRE_X } from '../../ui/viewport';
import type { DockItem } from '../../ui/widgets/dock';
import { Fireworks } from '../../ui/widgets/fireworks';
import type { TapHint } from '../../ui/widgets/tap-hint';
import type { Result } from './result';
import { ResultPanel } from './result-panel';

/** By this time everything has come to rest, and no more frames are drawn. */
const STILL_AFTER_MS = 4400;
/** Messages wait this long after the last celebration has begun. */
const QUIET_MS = 600;
const ENTER_MS = 320;

interface Actions {
  again(): Undo | undefined;
  replay(): void;
}

export class ResultScreen extends Screen {
  private fireworks!: Fireworks;
  private panel!: ResultPanel;
  private hint!: TapHint;
  /** How many of the panel's celebrations have begun. */
  private begun: number;

  /** A result that `wasShown` before does not celebrate again. */
  constructor(
    private readonly game: GameContext,
    private readonly result: Result,
    private readonly wasShown: boolean,
    private readonly actions: Actions,
  ) {
    super(game.ui);
    this.race = result.race;
    this.begun = wasShown ? Infinity : 0;
  }

  override get isBusy(): boolean {
    return this.age < READ_MS;
  }

  override get hidesToasts(): boolean {
    const { celebrations } = this.panel;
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
    // Added first, so that confetti falls behind the words.
    this.fireworks = this.addChild(new Fireworks(atlas, this.ui.isMotionReduced));
    this.panel = this.addChild(new ResultPanel(this.result));
    yield* this.panel.assemble(this.ui, this.game.profile.save, isPastDaily);
    yield;
    this.panel.position.set(CENTRE_X, Math.max(196, viewport.headroom + 64));
    this.fireworks.position.copyFrom(this.panel.position);
    this.toRead.push([this.panel.y, this.panel.y + this.panel.plateHeight]);
    this.hint = yield* this.addChoices(
      t(this.game.router.waiting?.word ?? (isPastDaily && !opponentIn(race) ? 'flyToday' : 'again')),
      this.choices(),
    );
    this.animate();
  }

  private animate(): void {
    const { isMotionReduced } = this.ui;
    const entered = isMotionReduced ? 1 : easeOutBack(progress(this.age, 0, ENTER_MS));
    this.panel.pivot.y = 70 * (1 - entered);
    this.panel.draw(this.age, isMotionReduced || this.wasShown);
    this.hint.draw(Math.min(this.age, STILL_AFTER_MS));
  }

  private celebrate(): void {
    const { t } = this.ui;
    const { newBird } = this.result;
    const next = this.panel.celebrations[this.begun];
    if (!next || this.age < next.atMs) return;
    this.begun++;
    this.game.feedback.celebrate(next.moment);
    next.fire(this.fireworks);
    if (next.moment === 'bird' && newBird) this.game.unsay(t('newBird', t(newBird)));
  }

  private choices(): DockItem[] {
    const { t, router, destinations, share } = this.game;
    const { course, leader, rivals, player } = this.result.race;
    const replay: DockItem = { name: 'replay', icon: 'icon/replay', text: t('replay'), act: this.actions.replay };
    const [offer] = this.result.verdict === 'win' ? [] : firstLevelOffer(this.game, player);
    const choices: DockItem[] = [
      { name: 'home', icon: 'icon/home', text: t('home'), act: router.home },
      offer ?? replay,
    ];
    const ranking = destinations.ranking?.(course.mode);
    if (ranking)
      choices.push({ name: 'ranking', icon: 'icon/ranking', text: t('ranking'), act: () => router.push(ranking) });
    const text = t(rivals.length === 1 && leader?.who === 'friend' ? 'rematch' : 'share');
    return [...choices, { name: 'share', icon: 'icon/share', text, act: () => share() }];
  }
}
