import type { Point } from '../ui/button';
import { attempt } from './calls';

export interface InputListener {
  touch(phase: 'start' | 'move' | 'end' | 'cancel', id: number, point: Point): void;
  key(): void;
}

const FLAP_KEYS = ['Space', 'ArrowUp'];

/** The mouse is not listened to: on a PC a click arrives as a touch too. */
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

  // A held key repeats its down event, so keys are used only where their release is reported too.
  const held = new Set<string>();
  attempt(() => {
    wx.onKeyUp(({ code }) => held.delete(code));
    wx.onKeyDown(({ code }) => {
      if (!FLAP_KEYS.includes(code) || held.has(code)) return;
      held.add(code);
      listener.key();
    });
    wx.onHide(() => held.clear());
  });
}
