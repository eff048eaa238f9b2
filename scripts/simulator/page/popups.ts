// WeChat's own dialogs and pop-ups, drawn over a phone's screen.
import type { Card, Dialog } from '../protocol';
import { button, element } from './dom';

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

export function showDialog(screen: HTMLElement, { text, yes, no }: Dialog): Promise<boolean> {
  return new Promise((answer) => {
    const refusal: Choice[] = no ? [[no, () => answer(false)]] : [];
    showPopup(screen, [element('p', {}, text)], [...refusal, [yes, () => answer(true)]]);
  });
}

export function showCard(screen: HTMLElement, card: Card, open: () => void): void {
  const src = URL.createObjectURL(new Blob([(card.image ?? '') as BlobPart], { type: 'image/png' }));
  const picture = element('img', { src, alt: 'The card’s picture', onload: () => URL.revokeObjectURL(src) });
  const content = [element('p', {}, card.title), picture, element('code', {}, card.query || 'no query')];
  const level = levelFileOf(card.query);
  const href = `data:text/plain,${encodeURIComponent(level ?? '')}`;
  const save: Choice = ['Save as a level', () => element('a', { href, download: 'level.txt' }).click()];
  showPopup(screen, content, [['Cancel'], ...(level ? [save] : []), ['Open on the other phone', open]]);
}
