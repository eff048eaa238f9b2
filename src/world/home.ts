import { Container, type Sprite } from '../../adapter';
import type { Atlas } from '../ui/atlas';
import type { Bird } from './bird';

/** Where a bird sits on the bough, above the origin. */
const PERCH_Y = -160;
const SETTLE_SECONDS = 0.7;
/** Each one's frame, where its feet are, and its size. */
const FAMILY = [
  ['home/family-chick', 92, -150, 0.9],
  ['home/family-chick', 186, -152, 0.85],
  ['home/family-chick', 138, -148, 1.05],
  ['home/family-parent', 268, -133, 1],
] as const;
const HOP_HEIGHT = 13;
const HOPS_A_SECOND = 2.2;

/** The nest where the last level ends, and the family in it. Its origin is on the ground, under the free end of the bough. */
export class Home extends Container {
  private readonly family: Sprite[];
  private sinceArrival = 0;
  private arrivalY: number | undefined;

  constructor(atlas: Atlas) {
    super();
    this.family = FAMILY.map(([frame, x, y, size]) => {
      const member = this.addChild(atlas.sprite(frame, x, y));
      member.anchor.y = 1;
      member.scale.set(size);
      return member;
    });
    this.addChild(atlas.sprite('home/nest', 150, 0)).anchor.y = 1;
  }

  /** Call it each frame after the finish. The rules land a bird on the ground, so this draws it aside, onto the bough. */
  welcome(bird: Bird, frameSeconds: number, reducedMotion: boolean): void {
    this.sinceArrival += frameSeconds;
    const share = Math.min(1, this.sinceArrival / SETTLE_SECONDS);
    const eased = share * share * (3 - 2 * share);
    if (this.arrivalY === undefined) this.arrivalY = bird.y;
    bird.x += (this.x - bird.x) * eased;
    bird.y = this.arrivalY + (this.y + PERCH_Y - this.arrivalY) * eased;
    if (!reducedMotion) this.hop(this.sinceArrival);
  }

  /** The family hops for joy, each in its own time. */
  hop(seconds: number): void {
    for (let index = 0; index < FAMILY.length; index++) {
      const turn = Math.max(0, seconds * HOPS_A_SECOND - 0.3 * index);
      (this.family[index] as Sprite).y = (FAMILY[index]?.[2] ?? 0) - HOP_HEIGHT * Math.abs(Math.sin(Math.PI * turn));
    }
  }

  /** For another flight on the same course. */
  wait(): void {
    if (this.arrivalY === undefined) return;
    this.arrivalY = undefined;
    this.sinceArrival = 0;
    this.hop(0);
  }
}
