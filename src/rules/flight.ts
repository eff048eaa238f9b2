import { clamp, distance, quotient } from './arithmetic';
import type { Course } from './course';
import { BIRD_START_Y, BIRD_X, type Box, emptyBox, FEATHER_LEAD, GROUND_Y, OPEN_SKY, pixelsPerSecond } from './field';
import { Happened } from './happened';
import { hasFinish } from './listed-course';
import { hitbox, nextSpeed, nextY } from './physics';
import type { Body, Piece } from './pieces';
import { Progress } from './progress';

/** How fast a bird that has finished comes down to land. */
const LANDING_SPEED = pixelsPerSecond(560);

/** What finishing a course scores, before its feathers. */
export const FINISH_SCORE = 100;

export type Phase = 'flying' | 'falling' | 'landed';

/** Where a bird's flaps come from: a thumb that adds to the list, a recorded run, or anything else that can. */
export interface FlapSource {
  /** The ticks at which it flaps, strictly rising. */
  readonly flaps: readonly number[];
  /** False if the list stops before the crash: it was cut to fit a link, or the player left the run. */
  readonly isWhole: boolean;
}

/** The simulation: one bird on a course, a tick at a time. Live play, ghosts and proofs all step this. */
export class Flight<C extends Course = Course> implements Body {
  readonly progress: Progress;
  phase: Phase = 'flying';
  /** The tick that the next `step` plays. */
  tick = 0;
  y = BIRD_START_Y;
  speed = 0;
  lastFlapTick = 0;
  flapsMade = 0;
  score = 0;
  gates = 0;
  perfects = 0;
  perfectStreak = 0;
  longestStreak = 0;
  nearMisses = 0;
  feathers = 0;
  /** A bit for each piece of a listed course that it has taken, ridden or bounced on. */
  touched = 0;
  /** The last tick at which something other than its wings held it up. */
  carriedAt = -1;
  hasFinished = false;
  /** The `Happened` bits since whoever steps it last cleared them. */
  happened = 0;
  /** The gate whose feather was taken last. */
  featherTakenAt = -1;
  /** The height of the stalk's lip that the bird last came close to, for a near miss's sparks. */
  brushedY = 0;
  private brushing = false;
  private readonly box: Box;

  /** `margin` grows the hitbox, for the fairness proof. */
  constructor(
    readonly course: C,
    readonly source: FlapSource,
    private readonly margin = 0,
  ) {
    this.progress = new Progress(course);
    this.box = this.getBounds(emptyBox());
  }

  /** Writes the bird's shrunken box. The rules collide with it, and the `Bird` sprite reports it. */
  getBounds(box: Box): Box {
    return hitbox(this.y, box, this.margin);
  }

  get half(): number {
    return (this.box.bottom - this.box.top) >> 1;
  }

  /** Moves a flight that has not begun to a later start, for practice. */
  startAt(tick: number, y: number): this {
    while (this.progress.tick < tick) this.progress.step();
    this.tick = this.lastFlapTick = tick;
    this.gates = this.progress.passed;
    this.y = y;
    return this;
  }

  /** Whether a recording that was cut short has played its last flap. What the bird did next is not known. */
  get isOutOfFlaps(): boolean {
    return !this.source.isWhole && this.flapsMade === this.source.flaps.length;
  }

  /** Whether the course is going by: a bird that has finished glides on until it lands. */
  get isMoving(): boolean {
    return this.phase === 'flying' || (this.hasFinished && this.phase === 'falling');
  }

  get flapsNow(): boolean {
    return this.phase === 'flying' && this.source.flaps[this.flapsMade] === this.tick;
  }

  /** The speed that the next tick moves at. Drawing looks ahead with it, so that a tap shows at once. */
  get comingSpeed(): number {
    const gust = this.phase === 'flying' ? this.progress.gust : 0;
    const speed = nextSpeed(this.course.rules, this.speed, this.flapsNow, gust);
    return this.hasFinished && speed > LANDING_SPEED ? LANDING_SPEED : speed;
  }

  /** Plays one tick and returns its `Happened` bits. */
  step(): number {
    if (this.phase === 'landed') return 0;
    let happened = 0;

    this.speed = this.comingSpeed;
    this.y = nextY(this.y, this.speed);
    if (this.flapsNow) {
      this.flapsMade++;
      this.lastFlapTick = this.tick;
      happened |= Happened.flapped;
    }
    this.tick++;

    const box = this.getBounds(this.box);
    if (this.phase === 'flying') {
      this.progress.step();
      happened |= this.collide(box);
    } else if (this.hasFinished) {
      this.progress.coast();
    }
    if (box.bottom >= GROUND_Y) {
      this.phase = 'landed';
      happened |= Happened.landed;
    }
    this.happened |= happened;
    return happened;
  }

  /** Collision: the bird crashes when its bounds overlap a stalk's (`Gate.getBounds`), a deadly piece or the ground. */
  private collide(box: Box): number {
    const roof = this.progress.roofOver(box);
    const floor = this.progress.floorUnder(box);
    const met = this.meetPieces();
    if (met & Happened.crashed || box.top < roof || box.bottom > floor || box.bottom >= GROUND_Y) {
      this.phase = 'falling';
      if (this.speed < 0) this.speed = 0;
      return Happened.crashed;
    }
    return met | this.countNearMiss(box, roof, floor) | this.takeFeather() | this.passGate() | this.checkFinish();
  }

  private meetPieces(): number {
    const { pieces, rules } = this.course;
    let happened = 0;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index] as Piece;
      const rule = rules.pieces[piece.kind];
      const ahead = piece.x - this.progress.distance - BIRD_X;
      if (!rule.meet || distance(ahead, 0) > rule.reach(piece.size)) continue;
      const met = rule.meet(piece, ahead, this);
      const isTaken = met === Happened.feather && (this.touched & (1 << index)) !== 0;
      if (met === 0 || isTaken) continue;
      happened |= met;
      if (met === Happened.crashed) continue;
      this.touched |= 1 << index;
      if (met === Happened.feather) this.feathers++;
      else this.carriedAt = this.tick;
    }
    return happened;
  }

  /** A near miss counts once the bird is safely out of the gate. */
  private countNearMiss(box: Box, roof: number, floor: number): number {
    if (roof !== OPEN_SKY) {
      const { nearMissClearance } = this.course.rules;
      const nearRoof = box.top - roof < nearMissClearance;
      if (nearRoof || floor - box.bottom < nearMissClearance) {
        this.brushing = true;
        this.brushedY = nearRoof ? roof : floor;
      }
      return 0;
    }
    if (!this.brushing) return 0;
    this.brushing = false;
    this.nearMisses++;
    return Happened.nearMiss;
  }

  private takeFeather(): number {
    const gate = this.course.gate(this.gates);
    if (!gate || gate.featherY === 0 || this.featherTakenAt === gate.index) return 0;
    const { featherReach } = this.course.rules;
    const x = gate.x - FEATHER_LEAD - this.progress.distance;
    if (distance(x, BIRD_X) > featherReach || distance(gate.featherY, this.y) > featherReach) return 0;
    this.featherTakenAt = gate.index;
    this.feathers++;
    return Happened.feather;
  }

  private passGate(): number {
    const { course, progress } = this;
    if (this.gates === progress.passed) return 0;
    const heartY = course.gate(this.gates++)?.yAt(progress.tick) ?? 0;
    const perfect = course.hasPerfects && distance(this.y, heartY) <= course.rules.heartHalf;
    this.perfectStreak = perfect ? this.perfectStreak + 1 : 0;
    this.score += 1 + clamp(this.perfectStreak, 0, course.rules.mostPerfectBonus);
    if (!perfect) return Happened.scored;
    this.perfects++;
    if (this.perfectStreak > this.longestStreak) this.longestStreak = this.perfectStreak;
    return Happened.scored | Happened.perfect;
  }

  /** On a course with a finish, the score is the percentage flown, and at the finish one more for each feather. */
  private checkFinish(): number {
    if (!hasFinish(this.course)) return 0;
    const { length } = this.course;
    const flown = this.progress.distance;
    this.score = flown < length ? quotient(FINISH_SCORE * flown, length) : FINISH_SCORE + this.feathers;
    if (flown < length) return 0;
    this.hasFinished = true;
    this.phase = 'falling';
    return Happened.finished;
  }
}
