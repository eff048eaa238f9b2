import type { Course } from './course';
import { BIRD_X, type Box, emptyBox, GATE_PITCH, GATE_WIDTH, GROUND_Y, OPEN_SKY } from './field';
import type { Stalk } from './gate';

export { OPEN_SKY } from './field';

/** How far along a course one bird is, and what is around it there. It is the same at any height. */
export class Progress {
  /** The course's own time, which stops for a bird that crashes. */
  tick = 0;
  distance = 0;
  /** How many gates have their middle behind the bird. */
  passed = 0;
  speed: number;
  private readonly stalkBox = emptyBox();

  constructor(private readonly course: Course) {
    this.speed = course.speedAfter(0);
  }

  /** What is added to gravity in the coming tick. A gust blows only in the open air before its gate. */
  get gust(): number {
    const gate = this.course.gate(this.passed);
    if (!gate) return 0;
    const ahead = gate.x - this.distance - BIRD_X;
    return ahead > 0 && ahead < GATE_PITCH - GATE_WIDTH ? gate.gust : 0;
  }

  step(): void {
    this.tick++;
    this.distance += this.speed;
    const gate = this.course.gate(this.passed);
    if (gate && gate.x - this.distance + (GATE_WIDTH >> 1) <= BIRD_X)
      this.speed = this.course.speedAfter(++this.passed);
  }

  /** A tick after the finish, slowing down. */
  coast(): void {
    this.tick++;
    this.speed -= this.speed >> 5;
    this.distance += this.speed;
  }

  /** The lip of the upper stalk that a box is under or in, or else the open sky. */
  roofOver(box: Box): number {
    return this.boundsAcross(box, 'upper')?.bottom ?? OPEN_SKY;
  }

  floorUnder(box: Box): number {
    return this.boundsAcross(box, 'lower')?.top ?? GROUND_Y;
  }

  /** The bounds of the stalk that overlaps `box` from left to right, if any does. */
  private boundsAcross(box: Box, stalk: Stalk): Box | undefined {
    for (let index = this.passed > 0 ? this.passed - 1 : 0; index <= this.passed; index++) {
      const bounds = this.course.gate(index)?.getBounds(stalk, this, this.stalkBox);
      if (bounds && bounds.left < box.right && bounds.right > box.left) return bounds;
    }
    return undefined;
  }
}
