import type { Container } from '../../../adapter';
import type { GameContext } from '../../navigation/game-context';
import { Screen } from '../../navigation/screen';
import { Scroller, sideways } from '../../ui/scroller';
import type { Point } from '../../ui/viewport';
import { roller, SHADOW_WIDTH } from './roller';
import { scrollWidth } from './scroll-layout';
import { ScrollView } from './scroll-view';

/** A screen that is filled by the scroll, which is dragged sideways. */
export abstract class ScrollScreen extends Screen {
  protected readonly scroller = new Scroller();
  protected view!: ScrollView;
  protected roller!: Container;

  constructor(protected readonly game: GameContext) {
    super(game.ui);
  }

  override get dimming(): number {
    return 1;
  }

  override get canScroll(): boolean {
    return true;
  }

  /** The middle of the buttons at the foot of the window. */
  protected get footY(): number {
    return this.ui.viewport.safe.bottom - 92;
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

  protected addScroll(): void {
    const { viewport } = this.ui;
    this.view = this.addChild(new ScrollView(this.ui, this.game.profile.save));
    this.roller = this.addChild(roller(this.ui));
    this.scroller.fit(scrollWidth(viewport) - viewport.width);
  }

  /** Brings a point of the scroll as near the middle of the window as its ends allow. */
  protected centreOn(x: number): void {
    this.scroller.scrollTo(x - this.ui.viewport.width / 2);
  }

  /** Moves the scroll to where it has been dragged, unrolled across a share of the window. */
  protected placeScroll(unrolled: number): void {
    const { left, width } = this.ui.viewport;
    this.view.x = left - this.scroller.offset;
    this.roller.x = left + (width + SHADOW_WIDTH) * unrolled;
    this.roller.visible = unrolled < 1;
  }
}
