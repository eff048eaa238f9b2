// The rule that keeps a course from being a canvas. docs/maker.md gives the reasons.
import { pixels } from '../../rules/field';
import type { Piece } from '../../rules/pieces';
import { LEVEL_COUNT, levelCourse } from '../../save/levels';

/** No stretch shorter than this holds more than a pair of pieces, so a screen holds at most four. */
export const STRETCH = pixels(400);
const PAIR = 2;

let levels: (readonly Piece[])[] | undefined;

/** Whether one level has all of these pieces just as far along, at whatever height and size. */
function isFromALevel(group: readonly Piece[]): boolean {
  levels ??= Array.from({ length: LEVEL_COUNT }, (_, level) => levelCourse(level).pieces);
  const countAlike = (pieces: readonly Piece[], { kind, x }: Piece): number =>
    pieces.filter((other) => other.kind === kind && other.x === x).length;
  return levels.some((level) => group.every((piece) => countAlike(group, piece) <= countAlike(level, piece)));
}

/** Whether `piece`, which is one of `pieces`, is in a stretch that holds too many. The levels' own clusters are let be. */
export function isCrowded(piece: Piece, pieces: readonly Piece[]): boolean {
  const isInStretch = ({ x }: Piece, first: Piece): boolean => x >= first.x && x < first.x + STRETCH;
  return pieces.some((first) => {
    if (!isInStretch(piece, first)) return false;
    const group = pieces.filter((other) => isInStretch(other, first));
    return group.length > PAIR && !isFromALevel(group);
  });
}

/** Only a course from before the rule, or from a friend's link, can have one. */
export const firstCrowded = (pieces: readonly Piece[]): Piece | undefined =>
  pieces.find((piece) => isCrowded(piece, pieces));
