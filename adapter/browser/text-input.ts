import { HTMLElement } from './element';
import { Event, KeyboardEvent } from './events';
import { attempt } from './host';
import { warnOnce } from './unsupported';

const LONGEST_TEXT = 1000;

let focused: HTMLInputElement | undefined;
let isListening = false;

function listenToKeyboard(): void {
  isListening = true;
  wx.onKeyboardInput(({ value }) => focused?.receive(value));
  wx.onKeyboardConfirm(() => focused?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', code: 'Enter' })));
  wx.onKeyboardComplete(() => focused?.blur());
}

/** An unseen field on WeChat's own keyboard. The Input of @pixi/ui types into one. */
export class HTMLInputElement extends HTMLElement {
  value = '';
  maxLength = -1;

  constructor() {
    super('input');
  }

  override focus(): void {
    if (focused === this) return;
    focused?.blur();
    focused = this;
    if (!isListening) attempt(listenToKeyboard);
    const fail = (): void => warnOnce('wx.showKeyboard failed, so nothing can be typed.');
    const maxLength = this.maxLength > 0 ? this.maxLength : LONGEST_TEXT;
    const options = { defaultValue: this.value, maxLength, multiple: false, confirmHold: false, fail };
    if (typeof wx.showKeyboard === 'function')
      wx.showKeyboard({ ...options, confirmType: 'done', keyboardType: 'text' });
    else fail();
    super.focus();
  }

  override blur(): void {
    if (focused !== this) return;
    focused = undefined;
    attempt(() => wx.hideKeyboard({ fail: () => undefined }));
    super.blur();
  }

  /** WeChat gives the whole text at each change. A browser gives each deletion and insertion, so those are worked out. */
  receive(text: string): void {
    while (!text.startsWith(this.value)) this.edit('Backspace', [...this.value].slice(0, -1).join(''), null);
    for (const character of text.slice(this.value.length)) this.edit(character, this.value + character, character);
  }

  private edit(key: string, value: string, data: string | null): void {
    this.dispatchEvent(new KeyboardEvent('keydown', { key }));
    this.value = value;
    const inputType = data === null ? 'deleteContentBackward' : 'insertText';
    this.dispatchEvent(new Event('input', { bubbles: true, data, inputType }));
  }
}
