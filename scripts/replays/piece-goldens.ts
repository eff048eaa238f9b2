import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tracePieces } from '../../check/trace-pieces';
import { flapsToText } from '../../src/formats/alphabet';
import { courseToText } from '../../src/formats/course-text';
import { pixels } from '../../src/rules/field';
import { ListedCourse } from '../../src/rules/listed-course';
import { PIECE_KINDS, type PieceKind } from '../../src/rules/pieces';
import type { Rules } from '../../src/rules/versions';
import { fewestFlaps } from '../fairness/level-search';
import { TrialBird } from '../fairness/trial-bird';
import { ROOT } from '../lib/paths.mjs';
import type { Golden } from './goldens';

const SIZES = [0, 1, 2] as const;
const HARMLESS: readonly PieceKind[] = ['feather', 'updraft', 'drum', 'crane'];
const OPENINGS: readonly PieceKind[] = ['gate', 'slider', 'moon'];
/** A flap every 36 ticks holds the height of the start. */
const LEVEL_FLAPS = Array.from({ length: 12 }, (_, flap) => 36 * flap);

export const pieceGoldensFile = ({ version }: Rules): string =>
  join(ROOT, `test/fixtures/replays-pieces-${version}.json`);

export const readPieceGoldens = (rules: Rules): Golden[] => JSON.parse(readFileSync(pieceGoldensFile(rules), 'utf8'));

function golden(name: string, course: ListedCourse, flaps: readonly number[]): Golden {
  const recording = `${courseToText(course)}.${flapsToText(flaps)}`;
  return { name, recording, expected: tracePieces(recording) };
}

/** For each kind, a flight that finishes past all three sizes, and one that flies blindly into each. */
export function makePieceGoldens(rules: Rules): Golden[] {
  return PIECE_KINDS.flatMap((kind) => {
    const row = SIZES.map((size) => ({ kind, size, x: pixels(1000 + 1300 * size), y: pixels(608) }));
    const course = new ListedCourse('spring', row, rules);
    const wanted = HARMLESS.includes(kind) ? 0b111 : 0;
    const flaps = fewestFlaps(new TrialBird(course), wanted, wanted);
    if (!flaps) throw new Error(`No way past a row of the kind "${kind}".`);
    const y = pixels(OPENINGS.includes(kind) ? 480 : 608);
    const blind = SIZES.map((size) => {
      const alone = new ListedCourse('spring', [{ kind, size, x: pixels(1000), y }], rules);
      return golden(`${kind} ${size}, flown into`, alone, LEVEL_FLAPS);
    });
    return [golden(`${kind}, finished`, course, flaps), ...blind];
  });
}
