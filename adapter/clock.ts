/** A frame's length reads about 17 on a timer in ms, and 17,000 on one in µs. This lies between the two. */
const MICROSECOND_FRAME = 1500;
/** Each frame votes for one unit. The lead is capped at this, so that a wrong guess is soon put right. */
const MOST_VOTES = 16;
/** Not zero: Pixi's ticker skips a frame in which no time has passed. */
const FIRST_FRAME_TIME = 1;

function hostTimer(): () => number {
  try {
    const performance = wx.getPerformance();
    if (Number.isFinite(performance.now())) return () => performance.now();
  } catch {
    // An old client has no such timer.
  }
  return () => Date.now();
}

/**
 * Milliseconds that never run backwards. WeChat's timer counts in µs on phones and in ms in DevTools,
 * so the unit is learnt from the length of frames. The frame callback's argument is undocumented, and unused.
 */
export class Clock {
  private read: (() => number) | undefined;
  private lastReading = 0;
  private frameTime = 0;
  private microsecondVotes = 0;

  /** How long ago the last frame began. It is 0 until a whole frame has shown the unit. */
  sinceFrame(): number {
    return this.read && this.frameTime > FIRST_FRAME_TIME ? this.toMs(this.read() - this.lastReading) : 0;
  }

  now(): number {
    return this.frameTime + this.sinceFrame();
  }

  /** Marks the start of a frame, and returns its time. */
  beginFrame(): number {
    if (!this.read) {
      this.read = hostTimer();
      this.lastReading = this.read();
      this.frameTime = FIRST_FRAME_TIME;
      return this.frameTime;
    }
    const reading = this.read();
    const elapsed = reading - this.lastReading;
    this.lastReading = reading;
    const votes = this.microsecondVotes + (elapsed >= MICROSECOND_FRAME ? 1 : -1);
    if (elapsed > 0 && Math.abs(votes) <= MOST_VOTES) this.microsecondVotes = votes;
    this.frameTime += this.toMs(elapsed);
    return this.frameTime;
  }

  private toMs(elapsed: number): number {
    return elapsed > 0 ? elapsed / (this.microsecondVotes > 0 ? 1000 : 1) : 0;
  }
}

/** One clock, because Pixi's ticker and the game's taps must agree on the time. */
export const clock = new Clock();
