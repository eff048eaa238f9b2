import type { Point } from '../ui/viewport';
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
/** The slowest key repeat that a system allows. A key that is silent for longer has been released. */
const SLOWEST_REPEAT_MS = 2100;

const orZero = (delta: number): number => (Number.isFinite(delta) ? delta : 0);

function listenToKeys(listener: InputListener): void {
  // Repeats are told from presses by the key-up event. It is registered first: if it throws, keys stay off altogether.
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
  // A release over another window is never reported, so forget held keys on return. On leaving, repeats may still come.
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
