import { type Checkpoint, isSafeStart } from '../../race/checkpoints';
import { clamp } from '../../rules/arithmetic';
import { BIRD_START_Y, BIRD_X, FIELD_WIDTH, pixels } from '../../rules/field';
import { arePiecesSound, GRID, LISTED_PLACES, ListedCourse, MOST_PIECES } from '../../rules/listed-course';
import type { Piece, PieceKind } from '../../rules/pieces';
import { type Draft, draftToText, queryOfDraft, withBestFlight } from './draft';
import { pieceAfter, pieceInGap, stepAfter } from './next-piece';
import { firstCrowded, isCrowded, STRETCH } from './spacing';

const MOST_UNDOS = 100;
/** How many of the author's finishing flights are kept. Each is replayed at every edit. */
const MOST_FLIGHTS = 8;
/** A new piece keeps this far from any other, so that each can be picked. */
const LEAST_PIECE_SPACING = pixels(100);
/** A gap takes a new piece only if that would be this far inside the view. */
const VIEW_MARGIN = pixels(150);
/** A checkpoint needs this much clear air behind and ahead. The search for it goes back at most `START_SEARCH`. */
const START_BEHIND = pixels(105);
const START_AHEAD = pixels(235);
const START_SEARCH = pixels(500);

export type Refusal = 'tooManyPieces' | 'noRoom';

const snap = (value: number, step: number, least: number, most: number): number =>
  clamp(Math.round(value / step) * step, least, most);

const onGrid = (piece: Piece): Piece => ({
  ...piece,
  x: snap(piece.x, GRID.stepX, GRID.leastX, GRID.mostX),
  y: snap(piece.y, GRID.stepY, GRID.leastY, GRID.mostY),
});

/** Edits one draft, with undo, and keeps its course valid. Lengths are in the rules' units, not pixels. */
export class Editor {
  /** The current pieces. During a drag they differ from `draft`, which changes only on `commit`. */
  pieces: readonly Piece[];
  /** One of `pieces`, by identity, since two may be alike. */
  selected: Piece | undefined;
  /** How far along the course the author is looking. */
  distance = GRID.leastX - pixels(470);
  private readonly past: Draft[] = [];
  private future: Draft[] = [];
  /** The author's finishes of this course in any of its states. An edit may spoil one, and a later edit bring it back. */
  private flights: (readonly number[])[];

  /** `keep` is called with each new state of the draft, but not for the steps of a drag. */
  constructor(
    public draft: Draft,
    private readonly keep: (draft: Draft) => void,
  ) {
    this.pieces = draft.course.pieces;
    this.flights = draft.flaps ? [draft.flaps] : [];
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  get canResize(): boolean {
    return this.selected !== undefined && this.selected.kind !== 'feather';
  }

  get canShare(): boolean {
    return queryOfDraft(this.draft) !== undefined && !firstCrowded(this.draft.course.pieces);
  }

  /** Adds a piece a step after the last, unless the author is looking at a gap that has room for it. */
  addNext(kind: PieceKind): Refusal | undefined {
    const { pieces, distance } = this;
    const inGap = pieceInGap(pieces, kind, distance + VIEW_MARGIN, distance + pixels(FIELD_WIDTH) - VIEW_MARGIN);
    const { x, y } = inGap ?? pieceAfter(pieces, kind);
    return x > GRID.mostX && pieces.length < MOST_PIECES ? 'noRoom' : this.add(kind, x, y);
  }

  /** Adds a copy of the selected piece, a step after it. Feathers come as close as a row can. */
  repeat(): Refusal | undefined {
    const { selected: piece } = this;
    if (!piece) return undefined;
    return this.add(
      piece.kind,
      piece.kind === 'feather' ? piece.x + STRETCH / 2 : stepAfter(piece),
      piece.y,
      piece.size,
    );
  }

  /** Adds a piece as near to a point as it can stand, or says why not. */
  add(kind: PieceKind, x: number, y: number, size: Piece['size'] = 0): Refusal | undefined {
    const { pieces } = this;
    if (pieces.length >= MOST_PIECES) return 'tooManyPieces';
    const isClear = (piece: Piece): boolean =>
      pieces.every((other) => Math.hypot(other.x - piece.x, other.y - piece.y) >= LEAST_PIECE_SPACING);
    const piece = this.nearestValid(onGrid({ kind, x, y, size }), pieces, GRID.mostX, isClear);
    if (!piece) return 'noRoom';
    this.selected = piece;
    this.pieces = [...pieces, piece];
    this.commit();
    return undefined;
  }

  /**
   * One step of a drag, which `commit` or `abandon` ends. A piece stops short of where it may not stand, and then hops
   * over. Returns whether the spot asked for is too crowded.
   */
  move(x: number, y: number): boolean {
    const { selected } = this;
    if (!selected) return false;
    const others = this.pieces.filter((piece) => piece !== selected);
    const wanted = onGrid({ ...selected, x, y });
    const moved = this.nearestValid(wanted, others, STRETCH);
    if (moved && (moved.x !== selected.x || moved.y !== selected.y)) this.replaceSelected(moved);
    return isCrowded(wanted, [...others, wanted]);
  }

  resize(): void {
    const { selected } = this;
    if (!selected || !this.canResize) return;
    this.replaceSelected({ ...selected, size: ((selected.size + 1) % 3) as Piece['size'] });
    this.commit();
  }

  remove(): void {
    this.pieces = this.pieces.filter((piece) => piece !== this.selected);
    this.selected = undefined;
    this.commit();
  }

  nextPlace(): void {
    this.commit(LISTED_PLACES[(LISTED_PLACES.indexOf(this.draft.course.place) + 1) % LISTED_PLACES.length]);
  }

  /** Records whatever has changed as one undoable edit. */
  commit(place: ListedCourse['place'] = this.draft.course.place): void {
    const before = this.draft.course;
    const course = new ListedCourse(place, this.pieces, before.rules);
    if (place === before.place && JSON.stringify(course.pieces) === JSON.stringify(before.pieces)) {
      this.abandon();
      return;
    }
    if (this.past.push(this.draft) > MOST_UNDOS) this.past.shift();
    this.future = [];
    this.setDraft({ course, flaps: this.draft.flaps });
  }

  /** Ends a drag by putting its piece back, still selected. */
  abandon(): void {
    const { pieces } = this.draft.course;
    // A drag leaves the pieces in their order.
    this.selected = this.selected && pieces[this.pieces.indexOf(this.selected)];
    this.pieces = pieces;
  }

  undo(): void {
    this.stepHistory(this.past, this.future);
  }

  redo(): void {
    this.stepHistory(this.future, this.past);
  }

  /** Records a flight from the start to the finish. It becomes the draft's flight unless that one is better. */
  prove(flaps: readonly number[]): void {
    const { course } = this.draft;
    const best = withBestFlight(course, this.draft.flaps ? [flaps, this.draft.flaps] : [flaps]);
    const isBest = draftToText(best) === draftToText({ course, flaps });
    this.flights = (isBest ? [flaps, ...this.flights] : [...this.flights, flaps]).slice(0, MOST_FLIGHTS);
    if (!isBest) return;
    this.draft = best;
    this.keep(best);
  }

  /** Where "fly from here" starts: in clear air, level with the next opening. Undefined is the course's start. */
  checkpoint(): Checkpoint | undefined {
    const { pieces, rules } = this.draft.course;
    const wanted = Math.min(this.distance + BIRD_X, (pieces[pieces.length - 1]?.x ?? 0) - START_AHEAD);
    const isBlocked = (at: number): boolean =>
      pieces.some(({ kind, x }) => kind !== 'feather' && x > at - START_BEHIND && x < at + START_AHEAD);
    for (let at = wanted; at >= BIRD_X + rules.scrollSpeed; at -= GRID.stepX) {
      if (isBlocked(at) && at > wanted - START_SEARCH) continue;
      const tick = Math.floor((at - BIRD_X) / rules.scrollSpeed);
      const opening = pieces.find(({ kind, x }) => x > at && (kind === 'moon' || rules.pieces[kind].gate));
      const start = { tick, y: Math.min(GRID.mostY, (opening?.y ?? BIRD_START_Y) + pixels(40)) };
      if (isSafeStart(this.draft.course, start)) return start;
    }
    return undefined;
  }

  /** One undo or redo. Selects the piece that reappears or changes, if there is one. */
  private stepHistory(from: Draft[], to: Draft[]): void {
    this.abandon();
    const draft = from.pop();
    if (!draft) return;
    const { pieces } = draft.course;
    this.selected =
      pieces.find((piece) => !this.pieces.includes(piece)) ?? pieces.find((piece) => piece === this.selected);
    to.push(this.draft);
    this.setDraft(draft);
  }

  private setDraft({ course, flaps }: Draft): void {
    this.draft = withBestFlight(course, flaps ? [...this.flights, flaps] : this.flights);
    this.pieces = course.pieces;
    this.keep(this.draft);
  }

  private replaceSelected(piece: Piece): void {
    this.pieces = this.pieces.map((other) => (other === this.selected ? piece : other));
    this.selected = piece;
  }

  /** The piece at the nearest valid position within `reach` along the course. */
  private nearestValid(
    wanted: Piece,
    others: readonly Piece[],
    reach: number,
    isClear: (piece: Piece) => boolean = () => true,
  ): Piece | undefined {
    for (let by = 0; by <= reach; by += GRID.stepX) {
      for (const side of [by, -by]) {
        const piece = { ...wanted, x: wanted.x + side };
        const all = [...others, piece];
        if (isClear(piece) && arePiecesSound(all, this.draft.course.rules) && !isCrowded(piece, all)) return piece;
      }
    }
    return undefined;
  }
}
