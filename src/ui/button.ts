import { Container } from '../../adapter';
import type { Atlas } from './atlas';
import { Colour } from './colours';
import type { FrameName } from './frames';
import { Label } from './label';
import { Plate } from './plate';
import type { Point } from './viewport';

/** 44 points on the smallest phone, 320 x 568. */
export const BUTTON_SIZE = 104;
/** In a still smaller window, the area that takes the touch grows past the button. */
const LEAST_TOUCH_POINTS = 44;

const TONES = {
  paper: { face: Colour.paper, mark: Colour.vermilion, words: Colour.ink },
  quiet: { face: Colour.shadedPaper, mark: Colour.softInk, words: Colour.ink },
  vermilion: { face: Colour.vermilion, mark: Colour.paper, words: Colour.paper },
  /** No face of its own: its owner draws one. */
  clear: { face: Colour.paper, mark: Colour.ink, words: Colour.ink },
  jade: { face: Colour.jade, mark: Colour.paper, words: Colour.paper },
};

export interface ButtonOptions {
  /** For tests and error reports; never shown. */
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly width?: number;
  readonly height?: number;
  readonly icon?: FrameName | undefined;
  readonly text?: string;
  readonly tone?: keyof typeof TONES;
  readonly act: () => void;
}

export class Button extends Container {
  readonly act: () => void;
  readonly size: { readonly width: number; readonly height: number };
  /** The part that shrinks when pressed. The button keeps its size, so its hit area stays put under a finger. */
  readonly face = this.addChild(new Container());

  constructor(atlas: Atlas, options: ButtonOptions) {
    super();
    const { width = BUTTON_SIZE, height = BUTTON_SIZE, icon, text, tone = 'paper' } = options;
    const colours = TONES[tone];
    this.label = options.name;
    this.act = options.act;
    this.size = { width, height };
    this.position.set(options.x, options.y);
    this.face.addChild(new Plate(atlas, 'plate', { width, height, colour: colours.face })).alpha =
      tone === 'clear' ? 0 : 1;

    const mark = icon && this.face.addChild(atlas.sprite(icon, 0, -4, colours.mark));
    if (!text) return;
    const isStacked = !!mark && width < 2 * height;
    const markRoom = mark && !isStacked ? 64 : 0;
    const style = isStacked ? { y: 31, size: 26 } : { x: markRoom / 2, y: -4, size: 34 };
    const maxWidth = width - markRoom - (isStacked ? 20 : 36);
    const words = this.face.addChild(new Label(atlas, text, { ...style, maxWidth, colour: colours.words }));
    if (isStacked) {
      // A square button is lower than a dock's, so its caption moves up off the edge, under a smaller icon.
      const isLow = height <= BUTTON_SIZE;
      mark.y = -20;
      mark.scale.set(isLow ? 0.82 : 1);
      words.y -= isLow ? 6 : 0;
    } else if (mark) mark.x = -words.textWidth / 2 - 6;
  }

  get pressed(): boolean {
    return this.face.scale.x < 1;
  }

  set pressed(pressed: boolean) {
    this.face.scale.set(pressed ? 0.93 : 1);
    this.face.tint = pressed ? 0xdddddd : Colour.white;
  }

  /** Hit test for a `point` in window points, converted by the same transforms that draw the button. */
  contains(point: Point): boolean {
    const local = this.toLocal(point);
    const leastSize = this.toLocal({ x: point.x + LEAST_TOUCH_POINTS, y: point.y }).x - local.x;
    return (
      Math.abs(local.x) <= Math.max(this.size.width, leastSize) / 2 &&
      Math.abs(local.y) <= Math.max(this.size.height, leastSize) / 2
    );
  }
}
