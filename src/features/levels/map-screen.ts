import { Container } from '../../../adapter';
import type { GameContext } from '../../navigation/game-context';
import { Screen } from '../../navigation/screen';
import { LEVEL_COUNT, levelCourse } from '../../save/levels';
import { isOpen, LEVELS_IN_A_PLACE, SEALS, sealCount, sealsAt, sealsToOpen } from '../../save/seals';
import type { Button } from '../../ui/button';
import { Colour } from '../../ui/colours';
import { easeOut, progress } from '../../ui/easing';
import { Plate } from '../../ui/plate';
import { Scroller, sideways } from '../../ui/scroller';
import type { Point } from '../../ui/viewport';
import { CENTRE_X, stretch } from '../../ui/viewport';
import { Scoreboard } from '../../ui/widgets/scoreboard';
import { plaque, tag } from '../../ui/widgets/tags';
import { PAINTING, paintPlace } from './painting';
import { seal } from './seal';

const LEVEL_PITCH = PAINTING.width / LEVELS_IN_A_PLACE;
const PAINTINGS = Math.ceil(LEVEL_COUNT / LEVELS_IN_A_PLACE);
const UNROLL_MS = 650;
const ROLLER_WIDTH = 64;
const DOTS_A_LEVEL = 5;

const xOf = (level: number): number => (level + 0.5) * LEVEL_PITCH;
const yOf = (level: number): number => 590 + 150 * Math.sin(level * 1.9 + 0.9) + 40 * Math.sin(level * 0.7);

/** The Long Scroll: the levels along a painting of the four places, which unrolls and is dragged sideways. */
export class MapScreen extends Screen {
  private readonly scroller = new Scroller();
  private painting!: Container;
  private roller!: Container;
  private next: Container | undefined;
  private hasOpened = false;

  /** It opens at `level`, or else at the first that is unfinished. */
  constructor(
    private readonly game: GameContext,
    private readonly level: number | undefined,
    private readonly open: (level: number) => void,
  ) {
    super(game.ui);
  }

  override get dimming(): number {
    return 1;
  }

  override get canScroll(): boolean {
    return true;
  }

  /** A finger stops a glide. */
  override grab(): void {
    this.scroller.drag(0);
  }

  override drag(_down: number, across: number): void {
    this.scroller.drag(across / this.ui.viewport.scale);
  }

  override release(wasLifted: boolean): void {
    this.scroller.release(wasLifted);
  }

  override wheel(by: Point): void {
    this.scroller.scrollBy(sideways(by));
  }

  override update(ms: number): boolean {
    const { left, width } = this.ui.viewport;
    const isStill = this.ui.isMotionReduced;
    const hasMoved = this.scroller.update(ms);
    const unrolled = isStill || this.level !== undefined ? 1 : easeOut(progress(this.age, 0, UNROLL_MS));
    this.painting.x = left - this.scroller.offset;
    this.roller.x = left + (width + 40) * unrolled;
    if (!isStill) this.next?.scale.set(1.04 + 0.05 * Math.sin(this.age / 190));
    return hasMoved || !isStill;
  }

  protected override mayPress(button: Button, point: Point): boolean {
    if (button.parent !== this.painting) return true;
    return !this.scroller.isMoving && this.roller.toLocal(point).x < -ROLLER_WIDTH / 2;
  }

  protected build(): void {
    const { atlas, t, viewport } = this.ui;
    const { save } = this.game.profile;
    const { top, bottom } = PAINTING;
    this.addChild(stretch(atlas.fill(Colour.water), viewport));
    this.painting = this.addChild(new Container());
    for (let index = 0; index < PAINTINGS; index++) {
      const { place } = levelCourse(index * LEVELS_IN_A_PLACE);
      this.painting.addChild(paintPlace(atlas, place, t(place))).x = index * PAINTING.width;
    }
    this.addBackButton(this.game.router.back);
    const levels = Array.from({ length: LEVEL_COUNT }, (_, level) => level);
    const next = levels.find((level) => sealsAt(save, level) === 0);
    for (let dot = 0; dot < (LEVEL_COUNT - 1) * DOTS_A_LEVEL; dot++) {
      const [level, share] = [Math.floor(dot / DOTS_A_LEVEL), (dot % DOTS_A_LEVEL) / DOTS_A_LEVEL];
      const y = yOf(level) + (yOf(level + 1) - yOf(level)) * share;
      this.painting.addChild(
        atlas.sprite('fx/dot', xOf(level + share), y, isOpen(save, level + 1) ? Colour.vermilion : Colour.paper),
      );
    }
    this.next = undefined;
    for (const level of levels) this.addLevel(level, level === next);

    // The part that is still rolled up hides the rest of the painting.
    this.roller = this.addChild(new Container());
    this.roller.addChild(
      stretch(atlas.fill(Colour.water), { left: 0, top: top - 40, right: viewport.width + 40, bottom: bottom + 40 }),
      new Plate(atlas, 'pill', { y: (top + bottom) / 2, width: 26, height: bottom - top + 150, colour: Colour.gold }),
      new Plate(atlas, 'pill', {
        y: (top + bottom) / 2,
        width: ROLLER_WIDTH,
        height: bottom - top + 90,
        colour: Colour.shadedPaper,
      }),
    );
    const headingY = Math.max(196, this.corner().y + 104);
    this.addChild(plaque(atlas, t('longScroll'), CENTRE_X, headingY));
    this.addChild(
      tag(
        atlas,
        t('sealCount', sealCount(save), SEALS.length * LEVEL_COUNT),
        CENTRE_X,
        bottom + 76,
        Colour.deepWater,
        28,
      ),
    );

    this.scroller.fit(PAINTINGS * PAINTING.width - viewport.width);
    if (!this.hasOpened) this.scroller.scrollTo(xOf(this.level ?? next ?? 0) - viewport.width / 2);
    this.hasOpened = true;
    this.update(0);
  }

  private addLevel(level: number, isNext: boolean): void {
    const { atlas, t } = this.ui;
    const { save } = this.game.profile;
    const [x, y] = [xOf(level), yOf(level)];
    if (!isOpen(save, level)) {
      this.painting.addChild(new Plate(atlas, 'plate', { x, y, width: 96, height: 96, colour: Colour.shadedPaper }));
      this.painting.addChild(atlas.sprite('icon/lock', x, y - 4, Colour.softInk)).scale.set(0.8);
      this.painting.addChild(tag(atlas, t('sealsNeeded', sealsToOpen(level)), x, y + 74, Colour.softInk, 22));
      return;
    }
    const act = (): void => this.open(level);
    const name = `level ${level + 1}`;
    const button = this.addButton(
      { name, x, y, width: 112, height: 112, tone: isNext ? 'vermilion' : 'paper', act },
      this.painting,
    );
    button.face.addChild(new Scoreboard(atlas, 0, -4, 0.52)).value = level + 1;
    if (isNext) this.next = button;
    this.painting.addChild(tag(atlas, t('levelNames').split('\n')[level] ?? '', x, y - 84, Colour.ink, 23));
    SEALS.forEach((_, which) => {
      this.painting.addChild(
        seal(atlas, which, ((sealsAt(save, level) >> which) & 1) === 1, x + (which - 1) * 44, y + 82, 42),
      );
    });
  }
}
