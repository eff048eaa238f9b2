import { wave } from './arithmetic';

/** A sliding gate takes 1024 / 6 ticks, 2.8 s, to go up and down. */
const SLIDE_PHASE_PER_TICK = 6;

/** One pair of pipes and the stretch of air before it. A course reuses a few of these. */
export class Gate {
  /** Its place in the course, from 0. */
  index = 0;
  /** The left edge. */
  x = 0;
  /** The middle of the gap now, and the middle that it slides about. */
  y = 0;
  restY = 0;
  /** The free height, below any icicles. */
  gap = 0;
  slide = 0;
  slidePhase = 0;
  /** Added to gravity on the way to this gate. */
  gust = 0;
  /** How far icicles hang from the upper pipe. */
  icicles = 0;
  /** The height of the feather before it; 0 for none. */
  featherY = 0;

  get top(): number {
    return this.y - (this.gap >> 1);
  }

  get bottom(): number {
    return this.y + (this.gap >> 1);
  }

  yAt(tick: number): number {
    return this.slide === 0 ? this.restY : this.restY + wave(this.slidePhase + tick * SLIDE_PHASE_PER_TICK, this.slide);
  }

  reset(index: number, x: number): void {
    this.index = index;
    this.x = x;
    this.slide = this.slidePhase = this.gust = this.icicles = this.featherY = 0;
  }
}
