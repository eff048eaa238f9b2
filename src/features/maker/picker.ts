import { toPixels } from '../../rules/field';
import type { Piece } from '../../rules/pieces';
import type { Editor } from './editor';

const PICK_REACH = 85;
const BAMBOO_REACH = 62;
/** A gate's middle is empty air, so a piece that is drawn there comes before it. */
const GATE_HANDICAP = 30;
/** A thumb cannot tell apart places that are closer than this. */
const ONE_SPOT = 40;

/** In pixels, from the start of the course. */
interface Spot {
  readonly x: number;
  readonly y: number;
}

/** Which of a draft's pieces a touch means. Taps on one spot go round all the pieces there. */
export class Picker {
  private lastTap: { readonly spot: Spot; readonly piece: Piece | undefined } | undefined;

  constructor(private readonly editor: Editor) {}

  /** The piece that a drag from here moves. */
  pieceToDrag(spot: Spot): Piece | undefined {
    const { selected } = this.editor;
    const stack = this.stackAt(spot);
    const [top] = stack;
    if (!top || !selected || !stack.includes(selected)) return top;
    const isCovered = selected.x === top.x && selected.y === top.y;
    return isCovered || this.isRepeat(spot, selected) ? selected : top;
  }

  /** The piece that a tap here selects, in place of `before`. */
  tap(spot: Spot, before: Piece | undefined): Piece | undefined {
    const stack = this.stackAt(spot);
    const { lastTap } = this;
    if (lastTap && before && stack.includes(before) && this.isRepeat(spot, before)) {
      // The first tap's order holds, however the thumb strays.
      const round = this.stackAt(lastTap.spot);
      this.lastTap = { spot: lastTap.spot, piece: round[(round.indexOf(before) + 1) % round.length] };
    } else this.lastTap = { spot, piece: stack[0] };
    return this.lastTap.piece;
  }

  /** The next tap is a first one. */
  forget(): void {
    this.lastTap = undefined;
  }

  /** The gate whose bamboo stands here. */
  gateAt({ x }: Spot): Piece | undefined {
    return this.editor.pieces.find((piece) => this.isGate(piece) && Math.abs(toPixels(piece.x) - x) < BAMBOO_REACH);
  }

  private isRepeat({ x, y }: Spot, selected: Piece): boolean {
    const { lastTap } = this;
    return lastTap?.piece === selected && Math.hypot(x - lastTap.spot.x, y - lastTap.spot.y) < ONE_SPOT / 2;
  }

  private isGate({ kind }: Piece): boolean {
    return this.editor.draft.course.rules.pieces[kind].gate !== undefined;
  }

  /** The nearest piece and those that are all but as near. Of equals, the one that is drawn on top is first. */
  private stackAt({ x, y }: Spot): Piece[] {
    const near = this.editor.pieces
      .map((piece, order) => ({ piece, order, away: Math.hypot(toPixels(piece.x) - x, toPixels(piece.y) - y) }))
      .filter(({ away }) => away < PICK_REACH)
      .map((each) => ({ ...each, away: each.away + (this.isGate(each.piece) ? GATE_HANDICAP : 0) }))
      .sort((a, b) => a.away - b.away || b.order - a.order);
    const nearest = near[0]?.away ?? 0;
    return near.filter(({ away }) => away < nearest + ONE_SPOT).map(({ piece }) => piece);
  }
}
