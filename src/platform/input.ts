import type { Point } from '../ui/button';
import { attempt } from './calls';

export type Key = 'flap' | 'back';

export interface InputListener {
  touch(phase: 'start' | 'move' | 'end' | 'cancel', id: number, point: Point): void;
  key(key: Key): void;
  /** A wheel or a trackpad scrolled to the right and down by some window points. */
  wheel(by: Point): void;
}

const KEYS = new Map<string, Key>([
  ['Space', 'flap'],
  ['ArrowUp', 'flap'],
  ['Escape', 'back'],
]);
/** A held key repeats within this, at a system's slowest setting. One that was silent for longer has been let go. */
const SLOWEST_REPEAT_MS = 2100;

const orZero = (delta: number): number => (Number.isFinite(delta) ? delta : 0);

function listenToKeys(listener: InputListener): void {
  // A held key repeats its down event, so keys are used only where their release is reported too.
  const heldAt = new Map<string, number>();
  wx.onKeyUp(({ code }) => heldAt.delete(code));
  wx.onKeyDown(({ code }) => {
    const key = KEYS.get(code);
    if (!key) return;
    const now = Date.now();
    const isRepeat = Math.abs(now - (heldAt.get(code) ?? -Infinity)) < SLOWEST_REPEAT_MS;
    heldAt.set(code, now);
    if (!isRepeat) listener.key(key);
  });
  // A key that is let go over another window is never reported. Until the return, its last repeats may still come.
  attempt(() => wx.onShow(() => heldAt.clear()));
  attempt(() => wx.onWindowStateChange(({ state }) => state === 'minimize' || heldAt.clear()));
}

/** The mouse's buttons are not listened to: on a PC a click arrives as a touch too. */
export function listenToInput(listener: InputListener): void {
  // Only `changedTouches` is read, because a lifted finger can stay in `touches`.
  const forward =
    (phase: Parameters<InputListener['touch']>[0]) =>
    ({ changedTouches }: WechatMinigame.OnTouchStartListenerResult): void => {
      for (const touch of Array.from(changedTouches ?? [])) {
        listener.touch(phase, touch.identifier, { x: touch.clientX, y: touch.clientY });
      }
    };
  wx.onTouchStart(forward('start'));
  wx.onTouchEnd(forward('end'));
  attempt(() => wx.onTouchMove(forward('move')));
  attempt(() => wx.onTouchCancel(forward('cancel')));
  attempt(() => listenToKeys(listener));
  attempt(() => wx.onWheel(({ deltaX, deltaY }) => listener.wheel({ x: orZero(deltaX), y: orZero(deltaY) })));
}
