import type { Host } from '../host';
import { Refused } from '../wx-builder';

/** The documented options of `showKeyboard` that have no default. Its own example leaves out `keyboardType`. */
const REQUIRED = {
  defaultValue: 'string',
  maxLength: 'number',
  multiple: 'boolean',
  confirmHold: 'boolean',
  confirmType: 'string',
};

/** The keyboard on the screen. It has a text field of WeChat's own, and each event carries that field's whole text. */
export function addKeyboard(host: Host): void {
  const { wx, page, clock } = host;
  const input = wx.event('onKeyboardInput');
  const confirm = wx.event('onKeyboardConfirm');
  const complete = wx.event('onKeyboardComplete');
  let open: { value: string; readonly options: WechatMinigame.ShowKeyboardOption } | undefined;

  function showField(): void {
    const { maxLength = 0, confirmType = '' } = open?.options ?? {};
    void page.keyboard(open && { value: open.value, maxLength, confirmType });
  }

  /** We assume that the game hears of every closing, its own included, and only afterwards. */
  function close(): void {
    if (!open) return;
    const { value } = open;
    open = undefined;
    showField();
    clock.after(0, () => complete({ value }));
  }

  wx.async('showKeyboard', (options) => {
    for (const [name, type] of Object.entries(REQUIRED))
      if (typeof Reflect.get(options, name) !== type) throw new Error(`${name} must be a ${type}`);
    open = { value: options.defaultValue, options };
    showField();
    return {};
  });
  wx.async('updateKeyboard', ({ value }) => {
    if (typeof value !== 'string') throw new Error('value must be a string');
    if (!open) throw new Refused('the keyboard is not shown');
    open.value = value;
    showField();
    return {};
  });
  wx.async('hideKeyboard', () => {
    close();
    return {};
  });

  host.on('typing', ({ value }) => {
    if (!open) return;
    open.value = value.slice(0, open.options.maxLength);
    input({ value: open.value });
  });
  host.on('endTyping', ({ isConfirmed }) => {
    if (!open) return;
    const { value, options } = open;
    if (isConfirmed) confirm({ value });
    if (!isConfirmed || !options.confirmHold) close();
  });
  host.on('hide', close);
}
