import type { SOUND_FILES } from '../../.generated/assets';
import type { Instrument } from '../audio/scores';
import type { Sequencer } from '../audio/sequencer';

export type SoundName = Exclude<keyof typeof SOUND_FILES, Instrument>;

/** One way of playing sounds. Any of its calls may throw. */
export interface Voices {
  /** Whether it has given up, so that another way should be tried. */
  readonly isBroken: boolean;
  /** `rate` is the playback rate, and so the pitch. */
  play(name: SoundName, rate: number): void;
  /** Starts the music, or with nothing stops it. Absent where notes cannot be timed. */
  setMusic?(sequencer: Sequencer | undefined): void;
  /** Goes on, if the system had suspended it. */
  resume?(): void;
  close(): void;
}
