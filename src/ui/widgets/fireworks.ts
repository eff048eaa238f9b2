import { Container } from '../../../adapter';
import { Dice } from '../../rules/dice';
import type { Atlas } from '../atlas';
import { Colour } from '../colours';
import { type Burst, Particles } from '../particles';

const { gold, vermilion, paper } = Colour;
const PAPERS = [vermilion, gold, 0x4cc08c, 0xff9db0, 0x5fc4e8];
const RING = { frame: 'fx/drop', seconds: 1, wind: 0, gravity: 90, toSize: 0.4, drag: 5, isRing: true } as const;
const PAPER = { tints: PAPERS, seconds: 2.1, wind: 0, gravity: 620, drag: 3.4, flutter: 9 } as const;

// biome-ignore format: a table
const SHOWS = {
  firework: [
    { ...RING, tints: [gold],             count: 16, speed: 760, fromSize: 1.5 },
    { ...RING, tints: [vermilion],        count: 12, speed: 500, fromSize: 1.3 },
    { ...RING, tints: [paper, 0xff9db0],  count: 8,  speed: 250, fromSize: 1 },
  ],
  confetti: [
    { ...PAPER, frame: 'fx/slip',     count: 17, speed: 1000, fromSize: 1.3, toSize: 1.1 },
    { ...PAPER, frame: 'fx/slip',     count: 9,  speed: 420,  fromSize: 1.1, toSize: 1 },
    { ...PAPER, frame: 'fx/streamer', count: 6,  speed: 800,  fromSize: 1.1, toSize: 1 },
  ],
  glints: [{ ...RING, frame: 'fx/spark', tints: [gold], count: 8, speed: 560, seconds: 0.7, fromSize: 1.2 }],
  blossoms: [{ ...PAPER, frame: 'fx/blossom', tints: [0xff9db0, 0xffd0d8], count: 14, speed: 620, gravity: 240, seconds: 1.4, flutter: 3, fromSize: 1.4, toSize: 1 }],
} satisfies Record<string, Burst[]>;

export type Show = keyof typeof SHOWS;

/** Paper fireworks and confetti, for any screen. It costs nothing until it is fired, and takes no touches. */
export class Fireworks extends Container<Particles> {
  private readonly dice = new Dice(1, 0);

  constructor(
    private readonly atlas: Atlas,
    private readonly reducedMotion: boolean,
  ) {
    super();
  }

  /** A show is over some two seconds after it begins. */
  fire(show: Show, x: number, y: number, afterMs = 0): void {
    if (this.reducedMotion) return;
    for (const burst of SHOWS[show]) {
      const particles = this.addChild(new Particles(this.atlas, burst.count, () => this.dice.roll(256) / 256));
      particles.burst(burst, x, y, afterMs / 1000);
    }
  }

  /** One to each side of a panel, the second a moment later. */
  fireBothSides(show: Show): void {
    this.fire(show, -190, 20);
    this.fire(show, 190, 20, 160);
  }

  update(ms: number): void {
    for (const particles of [...this.children]) if (!particles.update(ms / 1000)) particles.destroy({ children: true });
  }
}
