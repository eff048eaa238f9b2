import type { ROOTS, SOUND_FILES } from '../../.generated/assets';

export type Instrument = keyof typeof ROOTS;
export type SoundName = Exclude<keyof typeof SOUND_FILES, Instrument>;

export type PlayNote = (instrument: Instrument, rate: number, at: number, level: number) => void;

/** How often music is asked for its next notes. */
export const TICK_MS = 250;

export interface Music {
  /** Plays the notes that fall due soon after `now`, in seconds on the audio clock. */
  advance(now: number, play: PlayNote): void;
  /** The audio clock has started again from 0. */
  rewind(): void;
}

/** One way of playing sounds. Any of its calls may throw. */
export interface Voices {
  /** Whether it has given up, so that another way should be tried. */
  readonly isBroken: boolean;
  /** `rate` is the playback rate, and so the pitch. */
  play(name: SoundName, rate: number): void;
  /** Starts the music, or with nothing stops it. Absent where notes cannot be timed. */
  setMusic?(music: Music | undefined): void;
  /** Goes on, if the system had suspended it. */
  resume?(): void;
  close(): void;
}
