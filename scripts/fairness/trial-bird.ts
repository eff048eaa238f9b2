import { distance } from '../../src/rules/arithmetic';
import { BIRD_X, emptyBox, GROUND_Y, HITBOX_HALF } from '../../src/rules/field';
import { Happened } from '../../src/rules/happened';
import { type ListedCourse, MOST_PIECES } from '../../src/rules/listed-course';
import { hitbox, nextSpeed, nextY } from '../../src/rules/physics';
import type { Body, Piece, PieceRule } from '../../src/rules/pieces';
import { Progress } from '../../src/rules/progress';

/** The bit after those of the pieces. */
export const MISSED_A_HEART = 1 << MOST_PIECES;

/** What a bird can meet in one tick of a listed course. It is the same whatever the bird does. */
export interface Moment {
  /** The highest and lowest that the bird's middle may be. */
  readonly highest: number;
  readonly lowest: number;
  /** The middle of the gate that is passed in this tick; 0 for none. */
  readonly heartY: number;
  readonly near: readonly { piece: Piece; bit: number; ahead: number; meet: NonNullable<PieceRule['meet']> }[];
  /** A bit for each piece that is out of reach for good. */
  readonly behind: number;
}

function survey(course: ListedCourse, margin: number): Moment[] {
  const progress = new Progress(course);
  const box = hitbox(0, emptyBox(), margin);
  const moments: Moment[] = [];
  while (progress.distance < course.length) {
    const { passed } = progress;
    progress.step();
    const near: Moment['near'][number][] = [];
    let behind = 0;
    course.pieces.forEach((piece, index) => {
      const { meet, reach } = course.rules.pieces[piece.kind];
      const ahead = piece.x - progress.distance - BIRD_X;
      if (ahead < -reach(piece.size)) behind |= 1 << index;
      else if (meet && ahead <= reach(piece.size)) near.push({ piece, bit: 1 << index, ahead, meet });
    });
    moments.push({
      highest: progress.roofOver(box) - box.top,
      lowest: Math.min(progress.floorUnder(box), GROUND_Y - 1) - box.bottom,
      heartY: progress.passed > passed ? (course.gate(passed)?.yAt(progress.tick) ?? 0) : 0,
      near,
      behind,
    });
  }
  return moments;
}

/** A bird that can be put anywhere on a listed course, to try a flap. Only a `Flight` confirms what it finds. */
export class TrialBird implements Body {
  readonly half: number;
  readonly moments: readonly Moment[];
  y = 0;
  speed = 0;
  /** As a flight's, with `MISSED_A_HEART`. */
  touched = 0;

  /** `margin` grows the hitbox, and shrinks feathers and hearts. */
  constructor(
    readonly course: ListedCourse,
    private readonly margin = 0,
  ) {
    this.half = HITBOX_HALF + margin;
    this.moments = survey(course, margin);
  }

  /** Plays a tick, and returns whether the bird lives. */
  step(tick: number, flap: boolean): boolean {
    const { rules } = this.course;
    const { highest, lowest, heartY, near } = this.moments[tick] as Moment;
    this.speed = nextSpeed(rules, this.speed, flap, 0);
    this.y = nextY(this.y, this.speed);
    if (this.y < highest || this.y > lowest) return false;
    for (const { piece, bit, ahead, meet } of near) {
      const met = meet(piece, ahead, this);
      if (met === Happened.crashed) return false;
      const isGrazed = met === Happened.feather && distance(piece.y, this.y) > rules.featherReach - this.margin;
      if (met !== 0 && !isGrazed) this.touched |= bit;
    }
    if (heartY !== 0 && distance(this.y, heartY) > rules.heartHalf - this.margin) this.touched |= MISSED_A_HEART;
    return true;
  }
}
