import { Container } from '../../../adapter';
import type { Atlas } from '../atlas';
import { Colour } from '../colours';
import { progress } from '../easing';
import type { FrameName } from '../frames';
import { Label } from '../label';
import { Plate } from '../plate';
import { CENTRE_X } from '../viewport';
import { tag } from './tags';

const TOAST_Y = 985;
const SHOWN_MS = 2800;
const FADE_MS = 200;

interface Toast {
  readonly text: string;
  readonly picture: FrameName | undefined;
}

function pictureTag(atlas: Atlas, text: string, picture: FrameName): Container {
  const label = new Label(atlas, text, { x: 50, size: 34, colour: Colour.paper, maxWidth: 480 });
  const width = label.textWidth + 170;
  const x = 52 - width / 2;
  const moon = atlas.sprite('menu/moon', x);
  moon.scale.set(0.92);
  const plate = new Plate(atlas, 'pill', { width, height: 76, colour: Colour.jade });
  return new Container({ x: CENTRE_X, children: [plate, moon, atlas.sprite(picture, x), label] });
}

/** Short messages, one at a time. They wait while a run is on, so as never to hide the course. */
export class Toasts extends Container {
  private waiting: Toast[] = [];
  private shown: Container | undefined;
  private age = 0;

  constructor(private readonly atlas: Atlas) {
    super();
  }

  say(text: string, picture?: FrameName): void {
    if (!this.waiting.some((toast) => toast.text === text)) this.waiting.push({ text, picture });
  }

  /** Drops a message that has been shown in another way. */
  withdraw(text: string): void {
    this.waiting = this.waiting.filter((toast) => toast.text !== text);
  }

  /** Returns whether the picture changed. */
  update(ms: number, mayShow: boolean, y = TOAST_Y): boolean {
    const { atlas } = this;
    if (!this.shown) {
      if (!mayShow || this.waiting.length === 0) return false;
      // A message whose glyphs or picture have not loaded waits for them, and lets the others pass.
      const next = this.waiting.find(({ text, picture }) => atlas.canWrite(text) && (!picture || atlas.has(picture)));
      if (!next) return false;
      const { text, picture } = next;
      this.withdraw(text);
      this.shown = this.addChild(picture ? pictureTag(atlas, text, picture) : tag(atlas, text, CENTRE_X, y));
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
