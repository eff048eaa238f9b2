import { wave } from './arithmetic';
import { type Box, GATE_WIDTH, GROUND_Y, OPEN_SKY } from './field';

export type Stalk = 'upper' | 'lower';

/** A sliding gate takes 1024 / 6 ticks, 2.8 s, to go up and down. */
const SLIDE_PHASE_PER_TICK = 6;

/** One pair of stalks and the stretch of air before it. */
export class Gate {
  /** Its number in the course, from 0. */
  index = 0;
  /** The left edge, from the start of the course. */
  x = 0;
  /** The middle of the gap, which it slides about. */
  restY = 0;
  /** The free height, below any icicles. */
  gap = 0;
  slide = 0;
  slidePhase = 0;
  /** Added to gravity on the way to this gate. */
  gust = 0;
  /** How far icicles hang from the upper stalk. */
  icicles = 0;
  /** The height of the feather before it; 0 for none. */
  featherY = 0;

  /** Writes the box of one stalk, for a bird that has come so far. The rules collide with it, and a `Holdback` reports it. */
  getBounds(stalk: Stalk, { distance, tick }: { distance: number; tick: number }, box: Box): Box {
    box.left = this.x - distance;
    box.right = box.left + GATE_WIDTH;
    box.top = stalk === 'upper' ? OPEN_SKY : this.yAt(tick) + (this.gap >> 1);
    box.bottom = stalk === 'upper' ? this.topAt(tick) : GROUND_Y;
    return box;
  }

  topAt(tick: number): number {
    return this.yAt(tick) - (this.gap >> 1);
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
