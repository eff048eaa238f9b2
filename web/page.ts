// What the page shows over the game. Words are only ever set as text, never as markup.
import { words } from './words';
import type { Calls } from './wx';

const TOAST_MS = 2600;

export const element = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

let toastTimer = 0;

export function toast(text: string): void {
  const box = element('toast');
  box.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => (box.textContent = ''), TOAST_MS);
}

/** Resolves with the index of the button that was pressed, or with -1 after Escape. */
export function showDialog(text: string, captions: readonly string[], ...extras: HTMLElement[]): Promise<number> {
  const dialog = document.createElement('dialog');
  const buttons = captions.map((textContent, index) => {
    const button = Object.assign(document.createElement('button'), { textContent });
    button.onclick = (): void => dialog.close(String(index));
    return button;
  });
  dialog.append(Object.assign(document.createElement('p'), { textContent: text }), ...extras, ...buttons);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = (): void => {
      dialog.remove();
      resolve(Number(dialog.returnValue || -1));
    };
  });
}

/** Puts a message in place of the loading dots. */
export function showFailure(word: 'loadFailed' | 'noWebGl'): void {
  element('dots').remove();
  element('failure').textContent = words[word];
  const onclick = (): void => location.reload();
  if (word === 'loadFailed') Object.assign(element('retry'), { hidden: false, textContent: words.tryAgain, onclick });
}

export const dialogCalls: Calls = {
  async showModal({ content = '', showCancel = true, confirmText = '', cancelText = '', success }) {
    const captions = showCancel ? [cancelText, confirmText] : [confirmText];
    const confirm = (await showDialog(content, captions)) === captions.length - 1;
    success?.({ confirm, cancel: !confirm, content: '', errMsg: 'showModal:ok' });
  },
};
