// WeChat's own dialogs and pop-ups, drawn over a phone's screen.
import type { Card, Dialog } from '../protocol';
import { button, element } from './dom';
import { words } from './words';

type Choice = readonly [text: string, act?: () => void];

/** A made course's link, alone or at the head of a relay, which is all that a level's file holds. */
export function levelFileOf(query: string): string | undefined {
  const [, made] = /^f=(?:103\.)?(100(?:\.[\w-]+){3})/.exec(query) ?? [];
  return made && `f=${made}\n`;
}

export function showPopup(screen: HTMLElement, content: Node[], choices: readonly Choice[]): void {
  const buttons = choices.map(([text, act]) =>
    button(text, () => {
      veil.remove();
      act?.();
    }),
  );
  for (const each of buttons) each.className = 'choice';
  const veil = element(
    'div',
    { className: 'veil' },
    element('div', { className: 'popup' }, ...content, element('footer', {}, ...buttons)),
  );
  screen.append(veil);
}

export function showDialog(screen: HTMLElement, dialog: Dialog): Promise<boolean> {
  const { text, yes, no } =
    dialog.kind === 'modal' ? dialog : { text: words.prompts[dialog.kind], yes: words.allow, no: words.refuse };
  return new Promise((answer) => {
    const refusal: Choice[] = no ? [[no, () => answer(false)]] : [];
    showPopup(screen, [element('p', {}, text)], [...refusal, [yes, () => answer(true)]]);
  });
}

export function showCard(screen: HTMLElement, card: Card, open: () => void): void {
  const src = URL.createObjectURL(new Blob([(card.image ?? '') as BlobPart], { type: 'image/png' }));
  const picture = element('img', { src, alt: words.cardPicture, onload: () => URL.revokeObjectURL(src) });
  const content = [element('p', {}, card.title), picture, element('code', {}, card.query || words.noQuery)];
  const level = levelFileOf(card.query);
  const href = `data:text/plain,${encodeURIComponent(level ?? '')}`;
  const save: Choice = [words.saveAsLevel, () => element('a', { href, download: 'level.txt' }).click()];
  showPopup(screen, content, [[words.openOnOtherPhone, open], ...(level ? [save] : []), [words.cancel]]);
}
