import { Container } from '../../adapter';
import { LATE_SHEETS } from '../ui/atlas';
import { BUTTON_SIZE, type Button } from '../ui/button';
import { Colour } from '../ui/colours';
import { Plate } from '../ui/plate';
import { Scroller } from '../ui/scroller';
import type { Point } from '../ui/viewport';
import { CENTRE_X, stretch } from '../ui/viewport';
import { plaque } from '../ui/widgets/tags';
import type { Heading } from '../ui/words';
import type { GameContext } from './game-context';
import type { Route } from './route';
import { Screen } from './screen';

/** Half the width that a menu's contents may take. */
export const MENU_HALF = 296;
const PANEL_WIDTH = 690;
/** How far the heading's lantern stands above the panel. */
const PLAQUE_RISE = 52;
/** A panel that would have to shrink further scrolls instead. */
const LEAST_SCALE = 0.95;

/** The route of a menu that keeps no state of its own. */
export const menuRoute = (createScreen: () => MenuScreen): Route => ({ sheets: LATE_SHEETS, createScreen });

/** A screen that is one panel over a dimmed, still world. A panel that is longer than the window scrolls as a whole. */
export abstract class MenuScreen extends Screen {
  /** False for a menu that has its own use for a drag. */
  protected readonly mayScroll: boolean = true;
  private readonly scroller = new Scroller();
  private content!: Container;

  constructor(
    protected readonly game: GameContext,
    private readonly goBack = game.router.back,
  ) {
    super(game.ui);
  }

  override get dimming(): number {
    return 0.66;
  }

  override get canScroll(): boolean {
    return this.scroller.canScroll;
  }

  /** A finger stops a glide. */
  override grab(): void {
    this.drag(0);
  }

  override drag(by: number): void {
    this.scroller.drag(by / this.ui.viewport.scale);
  }

  override release(wasLifted: boolean): void {
    this.scroller.release(wasLifted);
  }

  override wheel({ y }: Point): void {
    this.scroller.scrollBy(y);
  }

  override update(ms: number): boolean {
    const hasMoved = this.scroller.update(ms);
    this.content.y = -this.scroller.offset;
    return hasMoved;
  }

  protected override mayPress(button: Button): boolean {
    return button.parent === this || !this.scroller.isMoving;
  }

  /**
   * Adds the panel and the back button. Returns the panel, whose origin is the middle of its top edge.
   * A panel that was first shown at `firstHeight` grows downward from there, so that no row moves under the thumb.
   */
  protected addPanel(heading: Heading, height: number, firstHeight = height): Container {
    const { atlas, t, viewport } = this.ui;
    // Under a short panel, and at the cut-off end of a long one.
    this.toastY = viewport.safe.bottom - 70;
    this.content = this.addChild(new Container());
    this.addBackButton(this.goBack);

    const top = Math.max(viewport.headroom, this.corner().y + BUTTON_SIZE / 2) + 6;
    const room = viewport.safe.bottom - 10 - top;
    const toFit = Math.min(1, room / (firstHeight + PLAQUE_RISE));
    const scale = this.mayScroll && toFit < LEAST_SCALE ? 1 : toFit;
    const above = Math.max(0, room - (firstHeight + PLAQUE_RISE) * scale) * 0.4;
    this.scroller.fit(Math.round(above + (height + PLAQUE_RISE) * scale - room));
    this.content.y = -this.scroller.offset;
    const panel = this.content.addChild(new Container({ x: CENTRE_X, y: top + above + PLAQUE_RISE * scale, scale }));
    panel.addChild(
      new Plate(atlas, 'panel', { y: height / 2, width: PANEL_WIDTH, height }),
      plaque(atlas, t(heading), 0, 0),
    );
    return panel;
  }

  /** A hairline between two rows. */
  protected addRule(y: number, panel: Container): void {
    const box = { left: -MENU_HALF, top: y - 1, right: MENU_HALF, bottom: y + 1.5 };
    panel.addChild(stretch(this.ui.atlas.fill(Colour.shadedPaper), box));
  }
}
