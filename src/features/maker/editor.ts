import { type Checkpoint, isSafeStart } from '../../race/checkpoints';
import { clamp } from '../../rules/arithmetic';
import { BIRD_START_Y, BIRD_X, pixels } from '../../rules/field';
import {
  arePiecesSound,
  GRID,
  LEAST_GATE_SPACING,
  LISTED_PLACES,
  ListedCourse,
  MOST_PIECES,
} from '../../rules/listed-course';
import type { Piece, PieceKind } from '../../rules/pieces';
import { type Draft, draftToText, withBestFlight } from './draft';

const MOST_UNDOS = 100;
/** How many of the author's finishing flights are kept. Each is replayed at every edit. */
const MOST_FLIGHTS = 8;
/** A new piece keeps this far from any other, so that each can be picked. */
const LEAST_PIECE_SPACING = pixels(100);
/** A checkpoint needs this much clear air behind and ahead. The search for it goes back at most `START_SEARCH`. */
const START_BEHIND = pixels(105);
const START_AHEAD = pixels(235);
const START_SEARCH = pixels(500);

const snap = (value: number, step: number, least: number, most: number): number =>
  clamp(Math.round(value / step) * step, least, most);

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

  /** Adds a piece as near to a point as it can stand, or says why not. */
  add(kind: PieceKind, x: number, y: number, size: Piece['size'] = 0): 'tooManyPieces' | 'noRoom' | undefined {
    const { pieces } = this;
    if (pieces.length >= MOST_PIECES) return 'tooManyPieces';
    const isClear = (piece: Piece): boolean =>
      pieces.every((other) => Math.hypot(other.x - piece.x, other.y - piece.y) >= LEAST_PIECE_SPACING);
    const piece = this.nearestValid({ kind, x, y, size }, pieces, GRID.mostX, isClear);
    if (!piece) return 'noRoom';
    this.selected = piece;
    this.pieces = [...pieces, piece];
    this.commit();
    return undefined;
  }

  /** One step of a drag, which `commit` or `abandon` ends. A gate stops short of another, and then hops over it. */
  move(x: number, y: number): void {
    const { selected } = this;
    if (!selected) return;
    const others = this.pieces.filter((piece) => piece !== selected);
    const moved = this.nearestValid({ ...selected, x, y }, others, LEAST_GATE_SPACING);
    if (moved && (moved.x !== selected.x || moved.y !== selected.y)) this.replaceSelected(moved);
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

  /** Snaps a piece to the grid, at the nearest valid position within `reach` along the course. */
  private nearestValid(
    wanted: Piece,
    others: readonly Piece[],
    reach: number,
    isClear: (piece: Piece) => boolean = () => true,
  ): Piece | undefined {
    const x = snap(wanted.x, GRID.stepX, GRID.leastX, GRID.mostX);
    const y = snap(wanted.y, GRID.stepY, GRID.leastY, GRID.mostY);
    for (let by = 0; by <= reach; by += GRID.stepX) {
      for (const side of [by, -by]) {
        const piece = { ...wanted, x: x + side, y };
        if (isClear(piece) && arePiecesSound([...others, piece], this.draft.course.rules)) return piece;
      }
    }
    return undefined;
  }
}
