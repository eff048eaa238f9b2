import { TICKS_PER_SECOND } from '../rules/field';

/** A longer frame is played as if it were this long: the game slows down and never fast-forwards. */
export const LONGEST_FRAME_MS = 100;

const toTicks = (ms: number): number => (Math.min(ms, LONGEST_FRAME_MS) * TICKS_PER_SECOND) / 1000;

/** Turns frame times into whole ticks, and the moment of a tap into the tick that it belongs to. */
export class TickClock {
  /** How far time has run into the tick that is played next. */
  fraction: number;

  /** Starts mid-tick, so that the jitter of a 60 Hz screen does not give one frame two ticks and the next none. */
  constructor(msSinceFrame = 0) {
    this.fraction = 0.5 - toTicks(msSinceFrame);
  }

  /** Lets a frame's time pass, and returns how many ticks are due. */
  advance(ms: number): number {
    const due = this.ticksUntil(ms);
    this.fraction = this.fraction + toTicks(ms) - due;
    return due;
  }

  /** How many ticks fall due between the last frame and a moment after it. */
  ticksUntil(msSinceFrame: number): number {
    return Math.max(0, Math.floor(this.fraction + toTicks(msSinceFrame)));
  }
}
