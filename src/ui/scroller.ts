import type { Point } from './viewport';

/** A flung list loses most of its speed in this long. */
const GLIDE_DECAY_MS = 380;
/** How much of the finger's speed is carried from one frame to the next. */
const SPEED_MEMORY = 0.5;
/** A glide stops below this speed, in pixels a millisecond. */
const RESTING_SPEED = 0.02;
/** A finger that has moved by fewer pixels than this is resting, not dragging. */
const RESTING_TRAVEL = 16;

/** A finger's speed in pixels a millisecond, smoothed, once it has `dragged` for another `ms`. */
export const fingerSpeed = (before: number, dragged: number, ms: number): number =>
  ms > 0 ? SPEED_MEMORY * before + ((1 - SPEED_MEMORY) * dragged) / ms : before;

/** A wheel's dominant axis, for horizontal lists: a mouse scrolls only vertically, and a trackpad on both. */
export const sideways = ({ x, y }: Point): number => (Math.abs(x) > Math.abs(y) ? x : y);

/** A list's scroll offset, which follows a finger, glides on after release, and stops at the ends. */
export class Scroller {
  offset = 0;
  private furthest = 0;
  private speed = 0;
  private dragged = 0;
  private isHeld = false;
  /** The total distance moved by the current drag. */
  private travel = 0;

  get canScroll(): boolean {
    return this.furthest > 0;
  }

  /** Whether it is gliding, or being dragged. */
  get isMoving(): boolean {
    return this.canScroll && (this.isHeld ? this.travel > RESTING_TRAVEL : this.speed !== 0);
  }

  /** `excess` is how much longer the content is than its window. */
  fit(excess: number): void {
    this.furthest = Math.max(0, excess);
    this.scrollTo(this.offset);
  }

  scrollTo(offset: number): void {
    this.offset = Math.max(0, Math.min(this.furthest, offset));
    if (this.offset !== offset) this.speed = 0;
  }

  /** Moves at once, and ends any glide. */
  scrollBy(by: number): void {
    this.speed = 0;
    this.scrollTo(this.offset + by);
  }

  drag(by: number): void {
    if (!this.isHeld) this.speed = this.travel = 0;
    this.isHeld = true;
    this.dragged += by;
    this.travel += Math.abs(by);
  }

  release(mayGlide: boolean): void {
    this.isHeld = false;
    if (!mayGlide || Math.abs(this.speed) < RESTING_SPEED || this.travel <= RESTING_TRAVEL) this.speed = 0;
  }

  /** Returns whether `offset` changed. */
  update(ms: number): boolean {
    const { offset, dragged } = this;
    this.dragged = 0;
    if (this.isHeld) this.speed = fingerSpeed(this.speed, dragged, ms);
    else this.speed *= Math.abs(this.speed) < RESTING_SPEED ? 0 : Math.exp(-ms / GLIDE_DECAY_MS);
    this.scrollTo(offset - dragged - (this.isHeld ? 0 : this.speed * ms));
    return this.offset !== offset;
  }
}
