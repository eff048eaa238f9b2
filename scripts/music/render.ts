import { recipes } from '../../assets/sounds/recipes';
import { BARS_IN_A_PHRASE, type Piece } from '../../src/audio/scores';
import { Sequencer } from '../../src/audio/sequencer';
import type { Instrument } from '../../src/platform/voices';
import { TICK_MS } from '../../src/platform/voices';
import { SAMPLE_RATE, synthesise } from '../assets/voices';

export interface Played {
  readonly instrument: Instrument;
  readonly rate: number;
  readonly at: number;
  readonly level: number;
}

export const barSeconds = ({ phrases, stepSeconds }: Piece): number =>
  (Object.values(phrases)[0]?.indexOf(' ') ?? 0) * stepSeconds;

export const pieceSeconds = (piece: Piece): number =>
  barSeconds(piece) * BARS_IN_A_PHRASE * (piece.parts[0]?.[2].length ?? 0);

/** The notes that the game's sequencer plays, given the place on screen at each time. */
export function perform(seconds: number, placeAt: (time: number) => string): Played[] {
  const sequencer = new Sequencer();
  const notes: Played[] = [];
  for (let now = 0; now < seconds; now += TICK_MS / 1000) {
    sequencer.place = placeAt(now);
    sequencer.advance(now, (instrument, rate, at, level) => notes.push({ instrument, rate, at, level }));
  }
  return notes;
}

const instruments: Partial<Record<Instrument, Float32Array>> = {};

/** Mixes notes as WebAudio would, from the instruments as they are before MP3. */
export function mix(notes: readonly Played[], seconds: number): Float32Array {
  const mixed = new Float32Array(Math.round(seconds * SAMPLE_RATE));
  for (const { instrument, rate, at, level } of notes) {
    const samples = instruments[instrument] ?? synthesise(recipes[instrument]);
    instruments[instrument] = samples;
    let index = Math.round(at * SAMPLE_RATE);
    for (let position = 0; position < samples.length - 1 && index < mixed.length; position += rate, index++) {
      const whole = Math.floor(position);
      const before = samples[whole] ?? 0;
      mixed[index] = (mixed[index] ?? 0) + level * (before + ((samples[whole + 1] ?? 0) - before) * (position - whole));
    }
  }
  return mixed;
}

export const peakOf = (samples: Float32Array): number =>
  samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

/** RMS, in decibels from full scale. */
export const loudnessOf = (samples: Float32Array): number =>
  10 * Math.log10(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);

/** The loudness of the quietest half second. */
export function quietestOf(samples: Float32Array): number {
  let quietest = 0;
  for (let end = SAMPLE_RATE / 2; end <= samples.length; end += SAMPLE_RATE / 4)
    quietest = Math.min(quietest, loudnessOf(samples.subarray(end - SAMPLE_RATE / 2, end)));
  return quietest;
}
