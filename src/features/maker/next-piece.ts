// Where a piece from the palette lands: a step on from the one before, by a line that a bird can fly.
import { clamp } from '../../rules/arithmetic';
import { pixels } from '../../rules/field';
import { GRID } from '../../rules/listed-course';
import { PIECES, type Piece, type PieceKind } from '../../rules/pieces';

/** The heights that the line goes through, piece by piece, so that a course has hills. */
const LINE = [608, 512, 640, 720, 576, 448, 544, 688, 592, 464, 560].map(pixels);
/** The most that the line climbs or falls in a step, which matters after a piece that was dragged far from it. */
const STEEPEST = pixels(160);

/** In pixels: how far `below` the line a piece stands, and the `room` that a bird needs once it is out of its reach. */
const FIT: Record<PieceKind, { readonly below: number; readonly room: number }> = {
  gate: { below: 0, room: 380 },
  slider: { below: 0, room: 380 },
  feather: { below: 0, room: 380 },
  lantern: { below: -160, room: 190 },
  kite: { below: 176, room: 340 },
  carp: { below: 144, room: 360 },
  moon: { below: 0, room: 380 },
  updraft: { below: -96, room: 390 },
  drum: { below: 208, room: 450 },
  crane: { below: 48, room: 350 },
};

/** The nearest that another piece follows this one by default. */
export const stepAfter = ({ kind, x, size }: Piece): number => x + PIECES[kind].reach(size) + pixels(FIT[kind].room);

/** A piece of `kind` to follow `pieces`, which are in their order along the course. It is not yet on the grid. */
export function pieceAfter(pieces: readonly Piece[], kind: PieceKind): Piece {
  const last = pieces[pieces.length - 1];
  const wanted = LINE[pieces.length % LINE.length] as number;
  const from = last ? last.y - pixels(FIT[last.kind].below) : wanted;
  const y = clamp(wanted, from - STEEPEST, from + STEEPEST) + pixels(FIT[kind].below);
  return { kind, x: Math.max(GRID.leastX, ...pieces.map(stepAfter)), y, size: 0 };
}

/** The same, in a gap with a step to spare on both sides, if that puts it between `left` and `right`. */
export function pieceInGap(pieces: readonly Piece[], kind: PieceKind, left: number, right: number): Piece | undefined {
  for (const [index, next] of pieces.entries()) {
    const piece = pieceAfter(pieces.slice(0, index), kind);
    if (piece.x >= left && piece.x <= right && stepAfter(piece) <= next.x) return piece;
  }
  return undefined;
}
