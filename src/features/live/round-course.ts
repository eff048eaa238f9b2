import { pixels } from '../../rules/field';
import { LISTED_PLACES, ListedCourse } from '../../rules/listed-course';
import type { Piece } from '../../rules/pieces';
import { SEED_LIMIT, SeededCourse } from '../../rules/seeded-course';
import { hashOf } from './message';

const GATES = 20;
const FIRST_X = pixels(1300);
/** Gate spacing. The heights come from a Classic course, so a little more than Classic's keeps them flyable. */
const PITCH = pixels(425);
/** The gaps narrow after these many gates. */
const NARROWER_AFTER = [3, 9];

/** A round's course, which every phone in a room makes alike from the room's token. It takes some 32 s. */
export function roundCourse(token: string, step: number): ListedCourse {
  const seed = hashOf(token, SEED_LIMIT, step);
  const heights = new SeededCourse('classic', seed);
  const pieces = Array.from({ length: GATES }, (_, index): Piece => {
    const size = NARROWER_AFTER.filter((gates) => index >= gates).length as Piece['size'];
    return { kind: 'gate', x: FIRST_X + index * PITCH, y: heights.gate(index).restY, size };
  });
  return new ListedCourse(LISTED_PLACES[(step + (step >> 2) + 3) % LISTED_PLACES.length] ?? 'spring', pieces);
}
