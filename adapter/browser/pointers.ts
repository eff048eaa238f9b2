// WeChat's touches and mouse, as the pointer, touch and mouse events of a browser.
import { MouseEvent, PointerEvent, TouchEvent, WheelEvent, windowEvents } from './events';
import { attempt, isPc } from './host';
import { modifiers } from './keys';
import { screen } from './screen';

type Phase = 'down' | 'move' | 'up' | 'cancel';

interface Pointer {
  readonly pointerId: number;
  readonly pointerType: 'mouse' | 'touch';
  readonly isPrimary: boolean;
  x: number;
  y: number;
  buttons: number;
}

type Finger = { readonly pointer: Pointer; readonly startX: number; readonly startY: number };

const TOUCH_EVENTS = { down: 'touchstart', move: 'touchmove', up: 'touchend', cancel: 'touchcancel' };
/** A finger that moves further than this, in points, makes no `click`. */
const CLICK_SLOP = 15;
/** The bit in `buttons` of the left, the middle and the right button. */
const BUTTON_BITS = [1, 4, 2];
const RIGHT_BUTTON = 2;
const NO_BUTTON = -1;

const mouse: Pointer = { pointerId: 1, pointerType: 'mouse', isPrimary: true, x: 0, y: 0, buttons: 0 };
let hasMouseEntered = false;
let lastPointerId = mouse.pointerId;
/** By WeChat's identifier. The host's own list of touches may still hold a lifted finger. */
const fingers = new Map<number, Finger>();

function fieldsAt(x: number, y: number): object {
  const place = { clientX: x, clientY: y, pageX: x, pageY: y, screenX: x, screenY: y, offsetX: x, offsetY: y };
  return { ...place, ...modifiers(), bubbles: true, cancelable: true, isTrusted: true };
}

function sendPointer(phase: Phase, pointer: Pointer, x: number, y: number, button = 0): void {
  const isMouse = pointer === mouse;
  const enters = isMouse ? !hasMouseEntered : phase === 'down';
  const movement = enters ? {} : { movementX: x - pointer.x, movementY: y - pointer.y };
  const bit = BUTTON_BITS[button] ?? 0;
  if (phase !== 'move') pointer.buttons = phase === 'down' ? pointer.buttons | bit : pointer.buttons & ~bit;
  Object.assign(pointer, { x, y });
  hasMouseEntered ||= isMouse;
  const fields = {
    ...pointer,
    ...fieldsAt(x, y),
    ...movement,
    width: 1,
    height: 1,
    pressure: pointer.buttons ? 0.5 : 0,
  };
  const send = (type: string, more?: object): boolean =>
    screen.element.dispatchEvent(new PointerEvent(type, { ...fields, button, ...more }));

  if (enters) send('pointerover');
  if (enters) send('pointerenter', { bubbles: false });
  send(`pointer${phase}`, phase === 'move' ? { button: NO_BUTTON } : {});
  if (isMouse && phase !== 'cancel')
    screen.element.dispatchEvent(new MouseEvent(`mouse${phase}`, { ...fields, button }));
  if (isMouse && phase === 'down' && button === RIGHT_BUTTON) send('contextmenu');
  if (isMouse && phase === 'up' && button === 0) send('click');
  if (isMouse || phase === 'down' || phase === 'move') return;
  send('pointerout');
  send('pointerleave', { bubbles: false });
}

const touchOf = (identifier: number, { x, y }: Pointer): object => ({
  ...fieldsAt(x, y),
  identifier,
  target: screen.element,
});

function beginFinger(identifier: number, x: number, y: number): void {
  const isPrimary = fingers.size === 0;
  // On a PC the left button arrives as a touch.
  const pointer: Pointer =
    isPc && isPrimary ? mouse : { pointerId: ++lastPointerId, pointerType: 'touch', isPrimary, x, y, buttons: 0 };
  fingers.set(identifier, { pointer, startX: x, startY: y });
}

function moveFinger(phase: Phase, identifier: number, x: number, y: number): void {
  if (phase === 'down') {
    // A finger whose end was never reported.
    moveFinger('cancel', identifier, x, y);
    beginFinger(identifier, x, y);
  }
  const finger = fingers.get(identifier);
  if (!finger) return;
  const { pointer, startX, startY } = finger;
  if (phase === 'up' || phase === 'cancel') fingers.delete(identifier);
  sendPointer(phase, pointer, x, y);
  if (pointer === mouse) return;

  const touches = [...fingers].map(([id, each]) => touchOf(id, each.pointer));
  const lists = { touches, targetTouches: touches, changedTouches: [touchOf(identifier, pointer)] };
  const touchEvent = new TouchEvent(TOUCH_EVENTS[phase], {
    ...lists,
    bubbles: true,
    cancelable: true,
    isTrusted: true,
  });
  const isAllowed = screen.element.dispatchEvent(touchEvent);
  if (phase !== 'up' || !isAllowed || !pointer.isPrimary || Math.hypot(x - startX, y - startY) > CLICK_SLOP) return;
  for (const type of ['mousedown', 'mouseup', 'click'])
    screen.element.dispatchEvent(new MouseEvent(type, fieldsAt(x, y)));
}

const onTouches =
  (phase: Phase) =>
  ({ changedTouches }: WechatMinigame.OnTouchStartListenerResult): void => {
    for (const { identifier, clientX, clientY } of Array.from(changedTouches))
      moveFinger(phase, identifier, clientX, clientY);
  };

wx.onTouchStart(onTouches('down'));
wx.onTouchMove(onTouches('move'));
wx.onTouchEnd(onTouches('up'));
wx.onTouchCancel(onTouches('cancel'));
// A finger that is down when the game is hidden may never be heard of again.
windowEvents.addEventListener('blur', () => {
  for (const [identifier, { pointer }] of fingers) moveFinger('cancel', identifier, pointer.x, pointer.y);
});

if (isPc) {
  attempt(() => wx.onMouseMove(({ x, y }) => fingers.size > 0 || sendPointer('move', mouse, x, y)));
  attempt(() => wx.onMouseDown(({ x, y, button }) => button > 0 && sendPointer('down', mouse, x, y, button)));
  attempt(() => wx.onMouseUp(({ x, y, button }) => button > 0 && sendPointer('up', mouse, x, y, button)));
}
attempt(() =>
  wx.onWheel(({ x, y, deltaX, deltaY, deltaZ }) =>
    screen.element.dispatchEvent(new WheelEvent('wheel', { ...fieldsAt(x, y), deltaX, deltaY, deltaZ, deltaMode: 0 })),
  ),
);
