import { Container, Sprite, type Texture } from '../../../adapter';
import type { Atlas } from '../atlas';

const DIGITS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] as const;
/** Room for the digits' ink edges. */
const DIGIT_SPACING = 8;
const POP_MS = 180;
const POP_SIZE = 0.22;

/** A number in digit sprites, centred on its position. */
export class Scoreboard extends Container<Sprite> {
  private readonly digits: Texture[];
  private shown = -1;
  private popLeft = 0;

  constructor(
    atlas: Atlas,
    x: number,
    y: number,
    private readonly size = 1,
  ) {
    super();
    this.digits = DIGITS.map((digit) => atlas.texture(`digit/${digit}`));
    this.position.set(x, y);
    this.scale.set(size);
    this.value = 0;
  }

  set value(value: number) {
    if (value === this.shown) return;
    this.shown = value;
    const text = String(value);
    while (this.children.length > text.length) this.removeChildAt(0).destroy();
    let pen = 0;
    for (let index = 0; index < text.length; index++) {
      const digit = this.children[index] ?? this.addChild(new Sprite());
      digit.texture = this.digits[Number(text[index])] as Texture;
      digit.position.set(pen, -digit.texture.height / 2);
      pen += digit.texture.width + DIGIT_SPACING;
    }
    this.pivot.x = (pen - DIGIT_SPACING) / 2;
  }

  pop(): void {
    this.popLeft = POP_MS;
  }

  update(ms: number): void {
    if (this.popLeft === 0) return;
    this.popLeft = Math.max(0, this.popLeft - ms);
    this.scale.set(this.size * (1 + (POP_SIZE * this.popLeft) / POP_MS));
  }
}
