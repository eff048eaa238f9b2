import type { Sound } from '../protocol';

/** The `path` of a tone, whose `rate` is its pitch over `OSCILLATOR_HZ`. */
export const OSCILLATOR = 'oscillator';
export const OSCILLATOR_HZ = 440;

/** A sound, for as long as its volume, rate and looping stay the same. */
export interface Stretch extends Sound {
  /** Seconds into the file. An end of 0 is the file's own. */
  readonly offset: number;
  readonly loopStart: number;
  readonly loopEnd: number;
  /** In seconds since the launch. Absent while it is still heard. */
  endedAt?: number;
}
