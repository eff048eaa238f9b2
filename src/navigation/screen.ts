import { Container } from '../../adapter';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { BUTTON_SIZE, Button, type ButtonOptions } from '../ui/button';
import { Colour } from '../ui/colours';
import { Label, type LabelStyle } from '../ui/label';
import { Plate } from '../ui/plate';
import type { Touchable, Undo } from '../ui/pointer';
import type { Ui } from '../ui/ui';
import type { Point } from '../ui/viewport';
import { CENTRE_X } from '../ui/viewport';
import { clearOfThumb, DOCK_HEIGHT, type DockItem, dock } from '../ui/widgets/dock';
import { plaque, tag } from '../ui/widgets/tags';
import { TapHint } from '../ui/widgets/tap-hint';
import { type Band, roomForToast } from '../ui/widgets/toast-room';

/** Taps meant for the flight that has just ended do nothing for this long. */
export const LOCK_MS = 300;
/** A result stays on screen for this long before a waiting card or an update may replace it. */
export const READ_MS = 1800;
const CORNER_GAP = 16;
const WAYS_BACK = ['back', 'pause', 'home'];

/** One screen's controls and words, drawn over the world. */
export abstract class Screen extends Container implements Touchable {
  readonly buttons: Button[] = [];
  /** Milliseconds since it was shown. */
  age = 0;
  /** Set this to be laid out again before the next frame. */
  isOutdated = false;
  /** Whether it was laid out before a sheet that it draws from had come. */
  hasBlanks = false;
  /** Set by a `build` that left out an extra until the late sheets have come. */
  protected wantsLateSheets = false;
  /** The race that the world shows behind it. */
  race: Race<Course> | undefined;
  /** Where toasts go, if not at their usual height. */
  toastY: number | undefined;
  /** Whether a touch is a flap. */
  readonly isInFlight: boolean = false;
  /** Whether to keep the phone from locking, because the player is watching and not touching. */
  readonly isWatched: boolean = false;

  /** The words that `addChoices` has put under the tapping hand. */
  protected prompt: Container | undefined;
  /** The heights that a toast must leave in view. */
  protected readonly toRead: Band[] = [];

  constructor(protected readonly ui: Ui) {
    super();
  }

  /** A race that is under way here, and is not yet in the save. */
  get liveRace(): Race<Course> | undefined {
    return undefined;
  }

  /** Whether a waiting card, an update or a retried save must wait. */
  get isBusy(): boolean {
    return this.liveRace !== undefined;
  }

  /** Whether the course must stay in plain view. */
  get hidesToasts(): boolean {
    return this.liveRace !== undefined;
  }

  /** How far the world behind it darkens, from 0 to 1, at which it is not drawn. */
  get dimming(): number {
    return 0;
  }

  get canScroll(): boolean {
    return false;
  }

  /** Whether it ignores touches for now. */
  get isLocked(): boolean {
    return false;
  }

  /** Makes the children anew, for the present window and language. A screen keeps its state in its fields. */
  layOut(): void {
    for (const _ of this.layOutInSteps());
  }

  /** `layOut` in steps, one for each `yield` in `build`. */
  *layOutInSteps(): Generator<void> {
    for (const child of this.removeChildren()) child.destroy({ children: true });
    this.buttons.length = this.toRead.length = 0;
    this.isOutdated = false;
    const { atlas, t, viewport } = this.ui;
    const { pictures, glyphs } = atlas.blanks;
    yield* this.build() ?? [];
    this.hasBlanks = this.wantsLateSheets || atlas.blanks.pictures > pictures || atlas.blanks.glyphs > glyphs;
    if (atlas.blanks.glyphs > glyphs) this.addChild(tag(atlas, t('loading'), CENTRE_X, viewport.safe.bottom - 40));
  }

  /** How much of a frame's time passes in the world behind it. Undefined leaves the world as it is. */
  worldMs(_ms: number): number | undefined {
    return undefined;
  }

  /** Lets time pass, after the world has, and returns whether its own picture changed. */
  update(_ms: number): boolean {
    return false;
  }

  /** Where two buttons overlap, the one that was added first takes the touch. */
  buttonAt(point: Point): Button | undefined {
    return this.buttons.find((button) => button.contains(point) && this.mayPress(button, point));
  }

  /** Space or ↑ was pressed. */
  pressKey(): void {
    this.tap?.();
  }

  /** Escape presses the button that leads out of here. */
  back(): void {
    this.buttons.find(({ label }) => WAYS_BACK.includes(label))?.act();
  }

  distract(): void {
    this.suspend?.();
  }

  tap?(): Undo | undefined;
  grab?(point: Point): void;
  drag?(down: number, across: number): void;
  release?(wasLifted: boolean): void;
  /** A wheel or a trackpad scrolled on by some design pixels, with no finger down. */
  wheel?(by: Point): void;
  /** The game was hidden or interrupted, or lost its picture. */
  suspend?(): void;
  /** The game is on screen again, and the shared canvas may have been cleared. */
  restore?(): void;
  leave?(): void;

  /** A result is laid out over several frames while the bird falls, so its `build` yields between parts. */
  protected abstract build(): void | Generator<void>;

  /** False for a button that is moving, or hidden at this point of the window. */
  protected mayPress(_button: Button, _point: Point): boolean {
    return true;
  }

  protected addButton(options: ButtonOptions, parent: Container = this): Button {
    const button = parent.addChild(new Button(this.ui.atlas, options));
    this.buttons.push(button);
    return button;
  }

  protected addLabel(text: string, style: LabelStyle, parent: Container = this): Label {
    return parent.addChild(new Label(this.ui.atlas, text, style));
  }

  /** The middle of a button in the top left corner, across from the capsule. `index` counts from the left. */
  protected corner(index = 0): { x: number; y: number } {
    const { safe } = this.ui.viewport;
    const pitch = BUTTON_SIZE + CORNER_GAP;
    return {
      x: Math.max(0, safe.left) + CORNER_GAP + BUTTON_SIZE / 2 + index * pitch,
      y: safe.top + 8 + BUTTON_SIZE / 2,
    };
  }

  /** Adds a prompt that says what a tap will do, and a row of buttons clear of the tapping thumb, all above `bottom`. */
  protected *addChoices(
    prompt: string,
    items: readonly DockItem[],
    widest?: number,
    bottom?: number,
  ): Generator<void, TapHint> {
    const { atlas, viewport, thumbYs } = this.ui;
    const dockY = clearOfThumb(viewport, thumbYs, bottom);
    const underDock = Math.max(1090, dockY + 100);
    const hintY = dockY > 1040 || underDock + 160 > (bottom ?? Infinity) ? Math.min(800, dockY - 240) : underDock;
    const hint = this.addChild(new TapHint(atlas, CENTRE_X, hintY));
    this.prompt = this.addChild(tag(atlas, prompt, CENTRE_X, hintY + 130, Colour.vermilion, 34));
    for (const [index, button] of dock(items, dockY, widest).entries()) {
      if (index % 2 === 0) yield;
      this.addButton(button);
    }
    if (items.length > 0) this.toRead.push([dockY - DOCK_HEIGHT / 2, dockY + DOCK_HEIGHT / 2]);
    this.placeToasts(hint, bottom);
    return hint;
  }

  /** Finds toasts a place above `bottom` that is clear of `toRead` and of the prompt under the hand. */
  protected placeToasts({ y }: TapHint, bottom = this.ui.viewport.safe.bottom): void {
    this.toastY = roomForToast([...this.toRead, [y + 98, y + 162]], [y - 40, y + 98], bottom);
  }

  /** A panel at the top, under its title, that leaves the race in view below. Returns where its top edge is. */
  protected addTopPanel(title: string, height: number): number {
    const { atlas, viewport } = this.ui;
    const top = Math.max(200, this.corner().y + 96, viewport.headroom + 64);
    this.addChild(new Plate(atlas, 'panel', { x: CENTRE_X, y: top + height / 2, width: 640, height }));
    this.addChild(plaque(atlas, title, CENTRE_X, top, false));
    this.toRead.push([top, top + height]);
    return top;
  }

  protected addBackButton(act: () => void): Button {
    return this.addButton({ name: 'back', ...this.corner(), icon: 'icon/back', act });
  }
}
