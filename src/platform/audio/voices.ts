import type { SOUND_FILES } from '../../../.generated/assets';

export type SoundName = Exclude<keyof typeof SOUND_FILES, 'music'>;

/** One way of playing short sounds. Any of its calls may throw. */
export interface Voices {
  /** Whether it has given up, so that another way should be tried. */
  readonly isBroken: boolean;
  /** `rate` is the playback rate, and so the pitch. */
  play(name: SoundName, rate: number): void;
  close(): void;
}
