import { Container, type Sprite } from '../../../adapter';
import type { Atlas } from '../atlas';
import { Colour } from '../colours';
import { easeOut } from '../easing';

const TAP_HINT_BEAT_MS = 1100;

/** A finger that taps, and the ripple that it leaves. Its position is the fingertip. */
export class TapHint extends Container {
  private readonly ripple: Sprite;
  private readonly hand: Sprite;

  constructor(atlas: Atlas, x: number, y: number) {
    super();
    this.position.set(x, y);
    this.ripple = this.addChild(atlas.sprite('fx/ring', 0, 0, Colour.vermilion));
    this.hand = this.addChild(atlas.sprite('ui/hand'));
    this.hand.anchor.set(0.39, 0.1);
    this.hand.rotation = -0.25;
    this.draw(0);
  }

  draw(ms: number): void {
    const beat = (ms / TAP_HINT_BEAT_MS + 0.2) % 1;
    this.ripple.scale.set(0.3 + 0.8 * easeOut(beat));
    this.ripple.alpha = 1 - beat;
    this.hand.scale.set(0.92 + 0.12 * Math.sin(Math.PI * beat));
  }
}
