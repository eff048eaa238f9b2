import { Container } from '../../../adapter';
import type { Atlas } from '../atlas';
import { progress } from '../easing';
import { CENTRE_X } from '../viewport';
import { tag } from './tags';

export const TOAST_Y = 985;
const SHOWN_MS = 2800;
const FADE_MS = 200;

/** Short messages, one at a time. They wait while a run is on, so as never to hide the course. */
export class Toasts extends Container {
  private readonly waiting: string[] = [];
  private shown: Container | undefined;
  private age = 0;

  constructor(private readonly atlas: Atlas) {
    super();
  }

  say(text: string): void {
    if (!this.waiting.includes(text)) this.waiting.push(text);
  }

  /** Drops a message that has been shown in another way. */
  withdraw(text: string): void {
    if (this.waiting.includes(text)) this.waiting.splice(this.waiting.indexOf(text), 1);
  }

  /** Returns whether the picture changed. */
  update(ms: number, mayShow: boolean, y = TOAST_Y): boolean {
    if (!this.shown) {
      if (!mayShow || this.waiting.length === 0) return false;
      // A message whose glyphs have not loaded waits for them, and lets the others pass.
      const text = this.waiting.find((each) => this.atlas.canWrite(each));
      if (text === undefined) return false;
      this.withdraw(text);
      this.shown = this.addChild(tag(this.atlas, text, CENTRE_X, y));
      this.shown.alpha = this.age = 0;
    }
    this.age = Math.max(this.age + ms, mayShow ? 0 : SHOWN_MS - FADE_MS);
    if (mayShow) this.shown.y = y;
    const before = this.shown.alpha;
    const alpha = Math.min(progress(this.age, 0, FADE_MS), progress(SHOWN_MS - this.age, 0, FADE_MS));
    this.shown.alpha = alpha;
    if (this.age >= SHOWN_MS) {
      this.shown.destroy({ children: true });
      this.shown = undefined;
    }
    return alpha !== before;
  }
}
