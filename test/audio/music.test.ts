import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SOUND_FILES } from '../../.generated/assets';
import { recipes } from '../../assets/sounds/recipes';
import { ASSET_FILES } from '../../scripts/assets/build';
import { SAMPLE_RATE, synthesise } from '../../scripts/assets/voices';
import { barSeconds, loudnessOf, mix, peakOf, perform, pieceSeconds, quietestOf } from '../../scripts/music/render';
import { BARS_IN_A_PHRASE, SCORES } from '../../src/audio/scores';
import { Sequencer } from '../../src/audio/sequencer';

const SILENCE_DB = -58;
const places = Object.keys(SCORES);
/** Each runs past its loop point. */
const renders = places.map((place) => {
  const seconds = pieceSeconds(SCORES[place]) + 3;
  const notes = perform(seconds, () => place);
  return { place, piece: SCORES[place], notes, samples: mix(notes, seconds) };
});
const tune = (notes) => notes.map(({ instrument, rate }) => `${instrument} ${rate}`);

describe.each(renders)('the piece for $place', ({ piece, notes, samples }) => {
  test('is written in whole bars, and names only phrases that it has', () => {
    const phrases = Object.values(piece.phrases);
    const bar = `[0-9a-j.]{${phrases[0].indexOf(' ')}}`;
    for (const phrase of phrases) expect(phrase).toMatch(new RegExp(`^${bar}( ${bar}){${BARS_IN_A_PHRASE - 1}}$`));
    const forms = piece.parts.map(([, , form]) => form);
    expect(new Set(forms.map((form) => form.length)).size).toBe(1);
    expect(new Set(forms.join('').replaceAll('-', ''))).toEqual(new Set(Object.keys(piece.phrases)));
  });

  test('lasts a minute, then starts again on the beat', () => {
    const loopPoint = notes[0].at + pieceSeconds(piece);
    const again = notes.filter(({ at }) => at > loopPoint - 0.01);
    expect(pieceSeconds(piece)).toBeGreaterThan(60);
    expect(again[0].at).toBeCloseTo(loopPoint, 5);
    expect(tune(again)).toEqual(tune(notes.slice(0, again.length)));
  });

  test('never falls silent, is well under a point, and asks for no rate that WeChat refuses', () => {
    expect(quietestOf(samples)).toBeGreaterThan(SILENCE_DB);
    expect(loudnessOf(samples)).toBeLessThan(loudnessOf(synthesise(recipes.point)) - 10);
    expect(Math.max(...notes.map(({ rate }) => rate))).toBeLessThanOrEqual(2);
  });
});

test('the pieces are as loud as each other', () => {
  const levels = renders.map(({ samples }) => loudnessOf(samples));
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(2);
});

const loudestMusic = Math.max(...renders.map(({ samples }) => peakOf(samples)));

test.each([
  ['flap', 'point', 'nearMiss'],
  ['flap', 'point', 'feather'],
  ['flap', 'point', 'pass'],
  ['flap', 'point', 'call'],
  ['flap', 'crash'],
])('%s and %s with the rest of their moment cannot clip over the music', (...names) => {
  expect(names.reduce((sum, name) => sum + recipes[name].peak, loudestMusic)).toBeLessThan(1);
});

test.each(renders)('$place gives way to every other piece at a bar line, with no gap', ({ place, piece, notes }) => {
  // The end of a phrase is where the least is sounding.
  const barLine = notes[0].at + BARS_IN_A_PHRASE * barSeconds(piece);
  for (const next of renders.filter((other) => other.place !== place)) {
    const played = perform(barLine + 2, (time) => (time < barLine - 1.5 ? place : next.place));
    const [before, after] = [
      played.filter(({ at }) => at < barLine - 0.01),
      played.filter(({ at }) => at > barLine - 0.01),
    ];
    expect(before).toEqual(notes.filter(({ at }) => at < barLine - 0.01));
    expect(after[0].at).toBeCloseTo(barLine, 5);
    expect(tune(after)).toEqual(tune(next.notes.slice(0, after.length)));
    expect(quietestOf(mix(played, barLine + 2).subarray((barLine - 2) * SAMPLE_RATE))).toBeGreaterThan(SILENCE_DB);
  }
});

test('after a stall the music goes on with no rush of late notes', () => {
  const sequencer = new Sequencer();
  const times = [];
  sequencer.advance(0, () => {});
  sequencer.advance(30, (_instrument, _rate, at) => times.push(at));
  expect(times.length).toBeLessThan(6);
  expect(Math.min(...times)).toBeCloseTo(30.05);
});

test("a place with no piece has Classic's", () => {
  expect(perform(5, () => 'monsoon')).toEqual(perform(5, () => 'classic'));
});

test('all the sound files together are within 72 KB', () => {
  const sizes = Object.values(SOUND_FILES).map((path) => statSync(join(ASSET_FILES, path)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(72_000);
});
