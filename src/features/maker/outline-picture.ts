import { BIRD_X, GROUND_Y, toPixels } from '../../rules/field';
import { Flight } from '../../rules/flight';
import type { ListedCourse } from '../../rules/listed-course';
import { PIECES, type Piece, type PieceRule } from '../../rules/pieces';
import type { BirdName } from '../../save/unlocks';
import { type Brush, frameOf } from '../../ui/card-brush';
import { Colour, cssColour } from '../../ui/colours';
import { GROUND_LINE, paintGate, paintLandscape } from '../../world/landscape-picture';
import { lookOfListed } from '../../world/looks';

const [LEFT, RIGHT] = [44, 462];
/** The line joins points this far apart, which smooths its flaps away. */
const LINE_STEP = 14;
const COLUMNS = 11;
const FEATHER_SHARE = 0.65;

export interface Outline {
  readonly course: ListedCourse;
  readonly flaps: readonly number[];
  readonly bird: BirdName;
  /** How far down the card the course may reach. */
  readonly foot?: number | undefined;
}

/** The pieces other than gates, thinned to one in a column. Squeezed together, well-spaced pieces could make letters. */
export function piecesToShow({ pieces, length }: ListedCourse): Piece[] {
  const shown: Piece[] = [];
  for (const piece of [...pieces].sort((a, b) => a.x - b.x)) {
    const isClear = piece.x - (shown[shown.length - 1]?.x ?? -Infinity) >= length / COLUMNS;
    if (isClear && !(PIECES[piece.kind] as PieceRule).gate) shown.push(piece);
  }
  return shown;
}

/** A whole course, squeezed to the card's width, with the line that a flight took through it. */
export function paintOutline(brush: Brush, { course, flaps, bird, foot = GROUND_LINE }: Outline): void {
  const across = (RIGHT - LEFT) / course.length;
  const down = (foot - 30) / GROUND_Y;
  const xOf = (x: number): number => LEFT + (x - BIRD_X) * across;
  const yOf = (y: number): number => 30 + y * down;
  const size = Math.max(46, Math.min(76, 260_000 / toPixels(course.length)));
  paintLandscape(brush, lookOfListed(course));
  brush.faintly(0.55, () => brush.band(Colour.paper, 0, GROUND_LINE));
  brush.stand('piece/finish', RIGHT - 6, foot + 4, 0.26);
  for (const { kind, x, y, size: pieceSize } of course.pieces) {
    const gap = (PIECES[kind] as PieceRule).gate?.gaps[pieceSize];
    if (gap) paintGate(brush, course.place, xOf(x), yOf(y), gap * down, size / 260);
  }

  const flight = new Flight(course, { flaps, isWhole: true });
  const start = { x: LEFT, y: yOf(flight.y) };
  const { pen } = brush;
  pen.beginPath();
  pen.moveTo(start.x, start.y);
  for (let last = start; flight.phase === 'flying'; flight.step()) {
    const at = { x: xOf(BIRD_X + flight.progress.distance), y: yOf(flight.y) };
    if (at.x - last.x < LINE_STEP) continue;
    pen.quadraticCurveTo(last.x, last.y, (last.x + at.x) / 2, (last.y + at.y) / 2);
    last = at;
  }
  pen.lineCap = pen.lineJoin = 'round';
  pen.lineWidth = 7;
  pen.strokeStyle = cssColour(Colour.vermilion);
  pen.stroke();

  for (const { kind, x, y } of piecesToShow(course)) {
    const { frame } = PIECES[kind].look;
    const [width, height] = [frameOf(frame)[6], frameOf(frame)[7]];
    brush.stamp(frame, xOf(x), yOf(y), (kind === 'feather' ? FEATHER_SHARE * size : size) / Math.min(width, height));
  }
  brush.stamp(`bird/${bird}/1`, start.x, start.y, 0.8);
}
