import type { Button } from './button';
import type { Point } from './viewport';

/** Takes back what a tap did. */
export type Undo = () => void;

/** What touches act on. */
export interface Touchable {
  /** The button that a finger at this point of the window can press just now. */
  buttonAt(point: Point): Button | undefined;
  /** In flight every touch acts as it lands, even on an edge. */
  readonly isInFlight: boolean;
  /** Whether a finger that comes down on a button can drag instead. */
  readonly canScroll: boolean;
  /** A touch came down off every button. The undo is for a touch that the system then takes. */
  tap?(): Undo | undefined;
  /** Where the touch that `drag` and `release` will tell of came down, in window points. */
  grab?(point: Point): void;
  /** The grabbing touch moved by this many window points. */
  drag?(down: number, across: number): void;
  /** The grabbing touch ended. `wasLifted` is false if the system or the game cancelled it. */
  release?(wasLifted: boolean): void;
  /** A system gesture took over a touch that began on an edge, so the player is looking elsewhere. */
  distract?(): void;
}

interface Finger {
  readonly target: Touchable;
  button: Button | undefined;
  readonly from: Point;
  /** Whether the finger landed where a system gesture can begin. */
  readonly isOnEdge: boolean;
  at: Point;
}

/** In points. A finger that moves further is swiping, not tapping. */
const TAP_SLOP = 24;

const DOUBLE_TAP_MS = 200;

const hasSwiped = ({ from }: Pick<Finger, 'from'>, to: Point): boolean =>
  Math.hypot(to.x - from.x, to.y - from.y) > TAP_SLOP;

/** Gives each finger to a button or to the screen, never to both, and keeps system gestures from counting as taps. */
export class Pointer {
  private readonly fingers = new Map<number, Finger>();
  /** The one finger whose moves and release the screen hears of. */
  private dragger: Finger | undefined;
  /** Kept apart from `fingers`, which a change of screen clears, so that a cancel can still undo the tap. */
  private lastTap: { id: number; undo: Undo | undefined } | undefined;
  private lastPress: { readonly from: Point; readonly label: string; age: number } | undefined;

  constructor(
    private readonly target: () => Touchable,
    private readonly isOnEdge: (point: Point) => boolean,
    private readonly onAct: () => void,
  ) {}

  get isDown(): boolean {
    return this.fingers.size > 0;
  }

  update(ms: number): void {
    if (this.lastPress) this.lastPress.age += ms;
    if (this.lastPress && this.lastPress.age > DOUBLE_TAP_MS) this.lastPress = undefined;
  }

  start(id: number, point: Point): void {
    this.drop(id, false);
    const target = this.target();
    const button = target.buttonAt(point);
    // Ignore the second half of a double tap if the first half's button has been replaced by something else.
    const { lastPress } = this;
    if (lastPress && !hasSwiped(lastPress, point) && button?.label !== lastPress.label) return;
    const finger = { target, button, from: point, isOnEdge: this.isOnEdge(point), at: point };
    this.fingers.set(id, finger);
    this.lastTap = undefined;
    if (button) {
      button.pressed = true;
      return;
    }
    this.dragger ??= finger;
    if (this.dragger === finger) target.grab?.(point);
    this.dropStalePresses();
    if (target.isInFlight || !finger.isOnEdge) this.lastTap = { id, undo: target.tap?.() };
  }

  move(id: number, point: Point): void {
    const finger = this.fingers.get(id);
    if (!finger) return;
    if (finger.button && finger.target.canScroll && hasSwiped(finger, point)) {
      finger.button.pressed = false;
      finger.button = undefined;
      this.dragger ??= finger;
    }
    if (finger.button) finger.button.pressed = finger.target.buttonAt(point) === finger.button;
    else if (finger === this.dragger) finger.target.drag?.(point.y - finger.at.y, point.x - finger.at.x);
    finger.at = point;
    if (finger === this.dragger) this.dropStalePresses();
  }

  end(id: number, point: Point): void {
    if (this.lastTap?.id === id) this.lastTap = undefined;
    const finger = this.fingers.get(id);
    if (!finger) return;
    const { target, button, isOnEdge } = finger;
    const isLateTap = isOnEdge && !button && !target.isInFlight;
    if (isLateTap && !hasSwiped(finger, point)) target.tap?.();
    this.drop(id, true);
    if (!button || target.buttonAt(point) !== button) return;
    this.lastPress = { from: point, label: button.label, age: 0 };
    this.onAct();
    button.act();
  }

  /** The system cancelled the touch: undo its tap, and report an edge gesture as a distraction. */
  cancel(id: number): void {
    const finger = this.fingers.get(id);
    const { lastTap } = this;
    this.drop(id, false);
    if (lastTap?.id === id) {
      this.lastTap = undefined;
      lastTap.undo?.();
    }
    if (finger?.isOnEdge) this.target().distract?.();
  }

  /** Cancels every touch. Call it before the buttons are destroyed, or when touch ends may never be reported. */
  dropAll(): void {
    for (const id of [...this.fingers.keys()]) this.drop(id, false);
  }

  /** Ends each press whose button another finger has moved, or put out of reach. */
  private dropStalePresses(): void {
    this.fingers.forEach(({ target, button, from }, id) => {
      if (button && target.buttonAt(from) !== button) this.drop(id, false);
    });
  }

  private drop(id: number, wasLifted: boolean): void {
    const finger = this.fingers.get(id);
    this.fingers.delete(id);
    if (finger?.button) finger.button.pressed = false;
    if (!finger || finger !== this.dragger) return;
    this.dragger = undefined;
    finger.target.release?.(wasLifted);
  }
}
