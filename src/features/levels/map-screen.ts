import type { Container } from '../../../adapter';
import type { GameContext } from '../../navigation/game-context';
import { clamp } from '../../rules/arithmetic';
import { ALL_SEALS, isFinished, isOpen, nextLevel, sealCount } from '../../save/seals';
import type { Button } from '../../ui/button';
import { Colour } from '../../ui/colours';
import { easeOut, progress } from '../../ui/easing';
import { nameOfLevel } from '../../ui/level-name';
import { CENTRE_X, type Point } from '../../ui/viewport';
import { tag } from '../../ui/widgets/tags';
import { isHome, LEVELS, sealsShortOf } from './journey';
import { inTurn } from './owed-ending';
import { HOME, HORIZON, pathAt, spread, xOfStop } from './scroll-layout';
import { ScrollScreen } from './scroll-screen';

const UNROLL_MS = 650;
const REFUSAL_MS = 2400;
/** The level to fly has this much of its colour already, as a promise of the rest. */
const FIRST_BLUSH = 0.55;
/** A level's button covers its islet and the landmark on it, so its middle is this far above the islet's. */
const BUTTON_RISE = 50;

interface MapActions {
  openLevel(level: number): void;
  showEnding(): void;
}

/** The map: the scroll with a button on each level, the player's bird on the one to fly, and a button that names it. */
export class MapScreen extends ScrollScreen {
  private next: number | undefined;
  private hasOpened = false;
  /** What a tap on a locked level was told, and when. */
  private refusal: { readonly note: Container; readonly at: number } | undefined;

  /** It opens at `level`, or else unrolls to the one to fly. */
  constructor(
    game: GameContext,
    private readonly level: number | undefined,
    private readonly actions: MapActions,
  ) {
    super(game);
  }

  override update(ms: number): boolean {
    const isStill = this.ui.isMotionReduced;
    const hasMoved = this.scroller.update(ms);
    this.placeScroll(isStill || this.level !== undefined ? 1 : easeOut(progress(this.age, 0, UNROLL_MS)));
    this.view.drawBirds(this.next ?? HOME, isStill ? 0 : this.age);
    const hadRefusal = this.refusal !== undefined;
    if (this.refusal && this.age - this.refusal.at > REFUSAL_MS) this.dropRefusal();
    return hasMoved || hadRefusal || !isStill;
  }

  protected override mayPress(button: Button, point: Point): boolean {
    if (button.parent !== this.view) return true;
    return !this.scroller.isMoving && this.roller.toLocal(point).x < 0;
  }

  protected build(): void {
    const { atlas, t } = this.ui;
    const { save } = this.game.profile;
    this.next = nextLevel(save);
    this.refusal = undefined;
    this.addScroll();
    this.view.painting.colour((level) => (isFinished(save, level) ? 1 : level === this.next ? FIRST_BLUSH : 0));
    const back = this.addBackButton(this.game.router.back);
    this.addChild(tag(atlas, t('sealCount', sealCount(save), ALL_SEALS), back.x + 190, back.y, Colour.ink, 28));
    this.addFoot();
    // Over the mountains, where nothing is written.
    this.toastY = spread(this.ui.viewport, HORIZON - 120);
    for (const level of LEVELS) this.addLevelButton(level);
    this.view.addChild(this.view.bird);

    if (!this.hasOpened) this.centreOn(xOfStop(this.level ?? this.next ?? HOME));
    this.hasOpened = true;
    this.update(0);
  }

  /** The button for the level to fly, and once the player is home, one for the ending. */
  private addFoot(): void {
    const { atlas, t } = this.ui;
    const { save } = this.game.profile;
    const { next, footY: y, actions } = this;
    const ending = { name: 'ending', y, icon: 'icon/scroll', text: t('seeEnding'), act: actions.showEnding } as const;
    if (next === undefined) {
      this.addButton({ ...ending, x: CENTRE_X, width: 400, tone: 'vermilion' });
      return;
    }
    const hasEnding = isHome(inTurn(save));
    if (hasEnding) this.addButton({ ...ending, x: CENTRE_X + 268, width: 150 });
    this.addButton({
      name: 'next',
      x: hasEnding ? CENTRE_X - 84 : CENTRE_X,
      y,
      width: 520,
      icon: 'icon/play',
      text: t('flyLevel', next + 1, nameOfLevel(t, next)),
      tone: 'vermilion',
      act: () => actions.openLevel(next),
    });
    if (!isFinished(save, next)) return;
    // Being sent back to a finished level needs a reason.
    const locked = LEVELS.find((level) => !isOpen(save, level));
    const reason = locked === undefined ? t('sealsLeftHere') : t('sealsToGoOn', sealsShortOf(save, locked), locked + 1);
    this.addChild(tag(atlas, reason, CENTRE_X, y - 82, Colour.ink, 26));
  }

  private addLevelButton(level: number): void {
    const { x, y } = pathAt(this.ui.viewport, level);
    const behaviour = isOpen(this.game.profile.save, level)
      ? { name: `level ${level + 1}`, act: () => this.actions.openLevel(level) }
      : { name: `locked ${level + 1}`, act: () => this.refuse(level) };
    const button = this.addButton(
      { ...behaviour, x, y: y - BUTTON_RISE, width: 240, height: 248, tone: 'clear' },
      this.view,
    );
    const mark = this.view.marks[level];
    // On the button's face, the writing gives under a finger.
    if (mark) button.face.addChild(mark).position.set(0, BUTTON_RISE);
  }

  /** Says it over the level. A toast would wait its turn, and still be answering for the level tapped before. */
  private refuse(level: number): void {
    const { atlas, t, viewport } = this.ui;
    const { x, y } = pathAt(viewport, level);
    const text = t('sealsMissing', sealsShortOf(this.game.profile.save, level));
    this.dropRefusal();
    const note = this.view.addChild(tag(atlas, text, x, y - 96));
    const [start, half] = [this.scroller.offset, note.width / 2 + 12];
    note.x = clamp(x, start + half, start + viewport.width - half);
    this.refusal = { note, at: this.age };
  }

  private dropRefusal(): void {
    this.refusal?.note.destroy({ children: true });
    this.refusal = undefined;
  }
}
