import type { Note, Recipe } from '../../assets/sounds/recipes';
import { seededRandom } from '../lib/random';

export const SAMPLE_RATE = 16_000;
/** Every note fades in and out at least this slowly, so that none clicks. */
const ATTACK_SECONDS = 0.003;
const RELEASE_SECONDS = 0.02;

/** Gives the sample at a time, from how far the note has gone (0 to 1), its phase in radians and its pitch. */
type Voice = (progress: number, phase: number, hertz: number) => number;

/** Partials as [multiple of the pitch, gain, decay]. Those that the sample rate cannot hold are left out. */
const struck =
  (partials: readonly (readonly [number, number, number])[]): Voice =>
  (progress, phase, hertz) =>
    partials.reduce(
      (sum, [multiple, gain, decay]) =>
        multiple * hertz < SAMPLE_RATE * 0.45
          ? sum + gain * Math.exp(-decay * progress) * Math.sin(multiple * phase)
          : sum,
      0,
    );

/** Noise through a resonant filter that follows the pitch. */
function breath(): Voice {
  const random = seededRandom(1);
  let [low, band] = [0, 0];
  return (progress, _phase, hertz) => {
    const tuning = Math.min(1, 2 * Math.sin((Math.PI * hertz) / SAMPLE_RATE));
    low += tuning * band;
    band += tuning * (random() * 2 - 1 - low - 0.6 * band);
    return band * Math.sin(Math.PI * Math.sqrt(progress));
  };
}

const VOICES: Record<Note['voice'], () => Voice> = {
  // A string's overtones are whole multiples, and the high ones die first. A block's are not.
  pluck: () =>
    struck([
      [1, 1, 4.5],
      [2, 0.5, 6.5],
      [3, 0.3, 10],
      [4, 0.12, 14],
      [5, 0.08, 22],
    ]),
  wood: () =>
    struck([
      [1, 1, 5.5],
      [2.57, 0.45, 11],
      [4.2, 0.2, 20],
    ]),
  whistle: () => (progress, phase) => Math.sin(phase) * Math.sin(Math.PI * progress),
  breath,
};

/** A recipe's samples, from -1 to 1. */
export function synthesise({ notes, peak }: Recipe): Float32Array {
  const seconds = Math.max(...notes.map((note) => note.at + note.length));
  const samples = new Float32Array(Math.ceil(seconds * SAMPLE_RATE) + 2);
  for (const { voice, at, length, hertz, toHertz = hertz, gain = 1 } of notes) {
    const sound = VOICES[voice]();
    const start = Math.round(at * SAMPLE_RATE);
    for (let index = 0, phase = 0; index < length * SAMPLE_RATE; index++) {
      const time = index / SAMPLE_RATE;
      const pitch = hertz * (toHertz / hertz) ** (time / length);
      const envelope = Math.min(1, time / ATTACK_SECONDS, (length - time) / RELEASE_SECONDS);
      samples[start + index] = (samples[start + index] ?? 0) + gain * envelope * sound(time / length, phase, pitch);
      phase += (2 * Math.PI * pitch) / SAMPLE_RATE;
    }
  }
  const loudest = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return samples.map((sample) => (sample * peak) / loudest);
}
