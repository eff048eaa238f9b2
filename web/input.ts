// Fingers, the mouse, keys and the wheel.
import type { Calls } from './wx';

/** Points for each unit of a wheel event, by its `deltaMode`: pixels, lines or pages. */
const WHEEL_UNITS = [1, 32, 600];

export function inputCalls(screen: HTMLCanvasElement): Calls {
  // Each of these would zoom, scroll, select, or open a menu. iOS does so whatever the styles say.
  for (const type of ['touchstart', 'touchmove', 'gesturestart', 'contextmenu', 'wheel'])
    screen.addEventListener(type, (event) => event.preventDefault(), { passive: false });

  const pressed = new Set<number>();
  screen.addEventListener('pointerdown', ({ button, pointerId }) => {
    if (button !== 0) return;
    pressed.add(pointerId);
    screen.setPointerCapture(pointerId);
  });
  // On the window, which hears after the canvas's own listeners.
  for (const type of ['pointerup', 'pointercancel'] as const)
    addEventListener(type, ({ pointerId }) => pressed.delete(pointerId));

  const onTouch =
    (type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel'): Calls['onTouchStart'] =>
    (listener) =>
      screen.addEventListener(type, ({ pointerId: identifier, clientX, clientY }) => {
        const changedTouches = [{ identifier, clientX, clientY }];
        if (pressed.has(identifier)) listener({ changedTouches } as WechatMinigame.OnTouchStartListenerResult);
      });
  // A dialog's keys are its own, and so are the browser's shortcuts.
  const isForGame = ({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
    !(ctrlKey || metaKey || altKey || document.querySelector('dialog[open]'));

  return {
    onTouchStart: onTouch('pointerdown'),
    onTouchMove: onTouch('pointermove'),
    onTouchEnd: onTouch('pointerup'),
    onTouchCancel: onTouch('pointercancel'),
    onKeyDown: (listener) => addEventListener('keydown', (event) => isForGame(event) && listener(event)),
    onKeyUp: (listener) => addEventListener('keyup', listener),
    onWheel: (listener) =>
      screen.addEventListener('wheel', ({ deltaX, deltaY, deltaZ, deltaMode, x, y, timeStamp }) => {
        const unit = WHEEL_UNITS[deltaMode] ?? 1;
        listener({ deltaX: deltaX * unit, deltaY: deltaY * unit, deltaZ, x, y, timeStamp });
      }),
    // A desktop's browser has the call too, and nothing to shake.
    ...('vibrate' in navigator &&
      matchMedia('(pointer: coarse)').matches && {
        vibrateShort: ({ type }) => navigator.vibrate(type === 'heavy' ? 40 : 12),
      }),
  };
}
