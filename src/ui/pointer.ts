import type { Button, Point } from './button';

/** What touches act on. */
export interface Touchable {
  readonly buttons: readonly Button[];
  /** A touch began off every button, or a key was pressed. */
  tap?(): void;
  /** Such a touch moved down by some window points. */
  drag?(by: number): void;
  release?(): void;
}

interface Finger {
  readonly target: Touchable;
  readonly button: Button | undefined;
  y: number;
}

/** Gives each finger to a button or to the screen, never to both. */
export class Pointer {
  private readonly fingers = new Map<number, Finger>();

  constructor(
    private readonly target: () => Touchable,
    private readonly onAct: () => void,
  ) {}

  start(id: number, point: Point): void {
    this.cancel(id);
    const target = this.target();
    const button = target.buttons.find((candidate) => candidate.contains(point));
    this.fingers.set(id, { target, button, y: point.y });
    if (button) button.pressed = true;
    else target.tap?.();
  }

  move(id: number, point: Point): void {
    const finger = this.fingers.get(id);
    if (!finger) return;
    if (finger.button) finger.button.pressed = finger.button.contains(point);
    else finger.target.drag?.(point.y - finger.y);
    finger.y = point.y;
  }

  end(id: number, point: Point): void {
    const button = this.fingers.get(id)?.button;
    this.cancel(id);
    if (!button?.contains(point)) return;
    this.onAct();
    button.act();
  }

  cancel(id: number): void {
    const finger = this.fingers.get(id);
    this.fingers.delete(id);
    if (finger?.button) finger.button.pressed = false;
    else finger?.target.release?.();
  }

  /** For when the buttons are about to go, or the fingers' ends may never be reported. */
  cancelAll(): void {
    for (const id of [...this.fingers.keys()]) this.cancel(id);
  }
}
