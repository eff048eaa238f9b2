import { HTMLElement } from './element';
import { Event, KeyboardEvent } from './events';
import { attempt } from './host';
import { page } from './page';
import { warnOnce } from './unsupported';

const LONGEST_TEXT = 1000;

let focused: HTMLInputElement | undefined;
/** The field that WeChat's keyboard is open for, and the text that the keyboard has. */
let keyboard: { readonly field: HTMLInputElement; text: string } | undefined;
let isListening = false;

const ignore = (): void => undefined;

function listenToKeyboard(): void {
  isListening = true;
  wx.onKeyboardInput(({ value }) => {
    if (!keyboard) return;
    const before = keyboard.text;
    keyboard.text = value;
    keyboard.field.receive(before, value);
  });
  wx.onKeyboardConfirm(() => {
    const field = focused;
    field?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', code: 'Enter' }));
    field?.blur();
  });
  wx.onKeyboardComplete(() => {
    const field = keyboard?.field;
    keyboard = undefined;
    field?.blur();
  });
}

function showKeyboard({ value, maxLength }: HTMLInputElement): void {
  if (!isListening) attempt(listenToKeyboard);
  const fail = (): void => warnOnce('wx.showKeyboard failed, so nothing can be typed.');
  // The keyboard is held, because Enter may move the focus to another field, which a closing keyboard would then blur.
  const options = { defaultValue: value, maxLength: maxLength > 0 ? maxLength : LONGEST_TEXT, confirmHold: true, fail };
  if (typeof wx.showKeyboard === 'function')
    wx.showKeyboard({ ...options, multiple: false, confirmType: 'done', keyboardType: 'text' });
  else fail();
}

function matchKeyboardToFocus(): void {
  const before = keyboard;
  keyboard = focused && { field: focused, text: focused.value };
  if (!keyboard) {
    if (before) attempt(() => wx.hideKeyboard({ fail: ignore }));
    return;
  }
  const { field, text } = keyboard;
  if (field !== before?.field) showKeyboard(field);
  else if (text !== before.text) attempt(() => wx.updateKeyboard({ value: text, fail: ignore }));
}

/** Waits for the program's handler to end, so that a blur and then a focus do not close the keyboard in between. */
const matchKeyboardSoon = (): void => void Promise.resolve().then(matchKeyboardToFocus);

Object.defineProperty(page, 'activeElement', { get: () => focused ?? page.body });

/** An unseen field on WeChat's own keyboard. The Input of @pixi/ui types into one. */
export class HTMLInputElement extends HTMLElement {
  maxLength = -1;
  private text = '';

  constructor() {
    super('input');
  }

  get value(): string {
    return this.text;
  }

  set value(value: string) {
    this.text = String(value);
    if (focused === this) matchKeyboardSoon();
  }

  /** WeChat neither reports nor moves its keyboard's caret, so this one stays at the end. */
  get selectionStart(): number {
    return this.text.length;
  }

  get selectionEnd(): number {
    return this.text.length;
  }

  setSelectionRange(): void {}

  override focus(): void {
    if (focused === this || !this.isConnected) return;
    focused?.blur();
    focused = this;
    matchKeyboardSoon();
    super.focus();
  }

  override blur(): void {
    if (focused !== this) return;
    focused = undefined;
    matchKeyboardSoon();
    super.blur();
  }

  /** WeChat gives the whole text at each change. A browser gives each deletion and insertion, so those are worked out. */
  receive(before: string, after: string): void {
    let text = before;
    while (!after.startsWith(text)) {
      text = [...text].slice(0, -1).join('');
      this.edit('Backspace', text, null);
    }
    for (const character of after.slice(text.length)) {
      text += character;
      this.edit(character, text, character);
    }
  }

  private edit(key: string, value: string, data: string | null): void {
    if (focused !== this) return;
    this.dispatchEvent(new KeyboardEvent('keydown', { key }));
    this.value = value;
    const inputType = data === null ? 'deleteContentBackward' : 'insertText';
    this.dispatchEvent(new Event('input', { bubbles: true, data, inputType }));
  }
}
