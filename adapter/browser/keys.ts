// A PC's keyboard, as a browser's key events.
import { KeyboardEvent, windowEvents } from './events';
import { attempt } from './host';
import { page } from './page';

/** The old numbers that many games still read. A letter's or a digit's is its character's. */
const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Shift: 16,
  Control: 17,
  Alt: 18,
  Escape: 27,
  ' ': 32,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
};

/** The name of each key that is down, by its code. */
const held = new Map<string, string>();

export function modifiers(): Pick<EventModifierInit, 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'> {
  const isHeld = (name: string): boolean => held.has(`${name}Left`) || held.has(`${name}Right`);
  return { shiftKey: isHeld('Shift'), ctrlKey: isHeld('Control'), altKey: isHeld('Alt'), metaKey: isHeld('Meta') };
}

function sendKey(type: 'keydown' | 'keyup', code: string, key: string): void {
  const repeat = type === 'keydown' && held.has(code);
  if (type === 'keydown') held.set(code, key);
  else held.delete(code);
  const keyCode = /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.charCodeAt(0) ?? KEY_CODES[key] ?? 0;
  const fields = { code, key, keyCode, which: keyCode, repeat, ...modifiers() };
  page.body.dispatchEvent(new KeyboardEvent(type, { ...fields, bubbles: true, cancelable: true, isTrusted: true }));
}

attempt(() => wx.onKeyDown(({ code, key }) => page.hidden || sendKey('keydown', code, key)));
attempt(() => wx.onKeyUp(({ code, key }) => sendKey('keyup', code, key)));
// A key that is let go while the window is minimised is never reported.
windowEvents.addEventListener('blur', () => {
  for (const [code, key] of held) sendKey('keyup', code, key);
});
