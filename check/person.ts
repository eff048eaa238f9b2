import type { Sprite } from '../adapter';
import { ask, attempt } from '../src/platform/calls';
import type { Page, Words } from './page';
import type { Panel } from './panel';

/** A dialog's button holds only four characters, so it shows the Chinese, and the dialog's text gives the English. */
export async function askInDialog({ heading, text, rows = [], yes, no }: Page): Promise<boolean> {
  const lines = [
    ...(text ?? []),
    ...rows.map(({ name, verdict }) => `${name}: ${verdict}`),
    [no, yes]
      .map((words) => words?.join(' = ') ?? '')
      .join('  ')
      .trim(),
  ];
  const answer = await ask<{ confirm?: boolean }>((callbacks) =>
    wx.showModal({
      title: heading,
      content: lines.join('\n'),
      confirmText: yes?.[0] ?? '好',
      showCancel: no !== undefined,
      ...(no && { cancelText: no[0] }),
      ...callbacks,
    }),
  );
  return answer.ok && answer.value.confirm === true;
}

/** A double tap must not answer two questions. */
const SHORTEST_READ_MS = 300;

const YES: Words = ['是', 'Yes'];
const NO: Words = ['否', 'No'];
export const SKIP: Words = ['跳过', 'Skip'];

/** Whoever holds the phone: what they answer, and when they leave and come back. */
export class Person {
  heading = '';
  readonly launch = attempt(() => wx.getLaunchOptionsSync());
  /** The query and the scene that the check was last opened or shown with. */
  query: Record<string, string> = this.launch?.query ?? {};
  scene = this.launch?.scene;
  panel: Panel | undefined;
  private onPress: ((button: 'yes' | 'no') => void) | undefined;
  private onReturn: (() => void) | undefined;

  /** Make it before the FencedGame: while that runs, `wx.on…` listeners get only the autopilot's events. */
  constructor() {
    wx.onTouchEnd(({ changedTouches: [touch] }) => {
      const button = touch && this.onPress && this.panel?.buttonAt({ x: touch.clientX, y: touch.clientY });
      if (button) this.onPress?.(button);
    });
    wx.onShow((entrance) => {
      this.query = entrance?.query ?? {};
      this.scene = entrance?.scene;
      this.onReturn?.();
    });
  }

  /** Shows a page until one of its buttons is pressed: in a dialog, if nothing can be drawn. */
  choose(page: Page, sprites?: readonly Sprite[]): Promise<boolean> {
    this.onPress = undefined;
    this.panel?.show(page, sprites);
    if (!this.panel?.isWorking) return askInDialog(page);
    const shownAt = Date.now();
    return new Promise((resolve) => {
      this.onPress = (button): void => {
        if (page[button] && Math.abs(Date.now() - shownAt) >= SHORTEST_READ_MS) resolve(button === 'yes');
      };
    });
  }

  confirm(text: Words, sprites?: readonly Sprite[]): Promise<boolean> {
    return this.choose({ heading: this.heading, text, yes: YES, no: NO }, sprites);
  }

  /** Like `choose`, but it also ends when they come back from outside the game. */
  sendAway(text: Words, buttons: Pick<Page, 'yes' | 'no'>): Promise<boolean | 'returned'> {
    const returned = new Promise<'returned'>((resolve) => {
      this.onReturn = (): void => resolve('returned');
    });
    return Promise.race([returned, this.choose({ heading: this.heading, text, ...buttons })]);
  }
}
