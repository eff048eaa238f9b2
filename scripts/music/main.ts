// Writes each piece, past its loop point, and a tour of the places to out/music/, to listen to.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCORES } from '../../src/audio/scores';
import { toPcm, wav } from '../assets/sound-files';
import { OUT } from '../lib/paths.mjs';
import { loudnessOf, mix, peakOf, perform, pieceSeconds, quietestOf } from './render';

const STAY_SECONDS = 12;
const folder = join(OUT, 'music');

function write(name: string, seconds: number, placeAt: (time: number) => string): void {
  const samples = mix(perform(seconds, placeAt), seconds);
  writeFileSync(join(folder, `${name}.wav`), wav(toPcm(samples)));
  const levels = `${loudnessOf(samples).toFixed(1)} dB, at its quietest ${quietestOf(samples).toFixed(1)} dB`;
  process.stdout.write(
    `out/music/${name}.wav: ${seconds.toFixed(0)} s, ${levels}, peak ${peakOf(samples).toFixed(3)}\n`,
  );
}

mkdirSync(folder, { recursive: true });
for (const [place, piece] of Object.entries(SCORES)) write(place, pieceSeconds(piece) + STAY_SECONDS, () => place);
const places = Object.keys(SCORES);
write('tour', (places.length + 1) * STAY_SECONDS, (time) => places[Math.floor(time / STAY_SECONDS)] ?? 'classic');
