import { Container } from '../../../adapter';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { Plate } from '../../ui/plate';
import type { Point } from '../../ui/viewport';

/** A piece is held this far from the thumb, so that the thumb does not hide it. */
export const HANDLE_LENGTH = 140;
const KNOB_REACH = 62;
const RING_DOTS = 16;
const RING_RADIUS = 82;
/** How much of each bamboo a gate's ring takes in. */
const LIP = 50;
const GATE_RING_HALF_WIDTH = 125;

/** The ring round the maker's selected piece, and the knob by which it is moved. */
export class PieceHandle extends Container {
  private readonly dots: Container[];
  private readonly knob: Container;

  constructor(atlas: Atlas) {
    super();
    this.dots = Array.from({ length: RING_DOTS }, () => this.addChild(atlas.sprite('fx/dot', 0, 0, Colour.vermilion)));
    this.knob = this.addChild(new Container());
    this.knob.addChild(
      new Plate(atlas, 'plate', { width: 88, height: 88, colour: Colour.vermilion }),
      atlas.sprite('menu/move', 0, -4, Colour.paper),
    );
  }

  /** Sizes the ring. A gate's (given its `gap`) takes in both bamboo tips, to tell it from a piece inside the gap. */
  fit(gap: number | undefined): void {
    const [across, down] = gap === undefined ? [RING_RADIUS, RING_RADIUS] : [GATE_RING_HALF_WIDTH, gap / 2 + LIP];
    this.dots.forEach((dot, index) => {
      const angle = (2 * Math.PI * index) / RING_DOTS;
      dot.position.set(across * Math.cos(angle), down * Math.sin(angle));
      dot.scale.set(gap === undefined ? 0.7 : 1.3);
    });
  }

  /** With no room for the knob above `floor`, it swings to the side. */
  moveTo(x: number, y: number, floor: number): void {
    const below = Math.max(0, Math.min(HANDLE_LENGTH, floor - 50 - y));
    this.position.set(x, y);
    this.knob.position.set(Math.sqrt(HANDLE_LENGTH ** 2 - below ** 2), below);
  }

  isKnobAt({ x, y }: Point): boolean {
    return Math.hypot(x - this.x - this.knob.x, y - this.y - this.knob.y) < KNOB_REACH;
  }
}
