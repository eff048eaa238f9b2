import { toPixels } from '../../rules/field';
import type { Piece } from '../../rules/pieces';
import type { Point } from '../../ui/viewport';
import type { Editor } from './editor';

const PICK_REACH = 85;
const BAMBOO_REACH = 62;
/** Added to a gate's distance from a touch. Its middle is empty air, so a piece drawn there is picked first. */
const GATE_HANDICAP = 30;
/** A thumb cannot tell apart points that are closer than this. */
const ONE_SPOT = 40;

/** Finds the piece at a spot, in pixels from the course's start. Repeated taps cycle through the pieces there. */
export class Picker {
  private lastTap: { readonly spot: Point; readonly piece: Piece | undefined } | undefined;

  constructor(private readonly editor: Editor) {}

  /** The piece that a drag from here moves. */
  pieceToDrag(spot: Point): Piece | undefined {
    const { selected } = this.editor;
    const stack = this.stackAt(spot);
    const [top] = stack;
    if (!top || !selected || !stack.includes(selected)) return top;
    const isCovered = selected.x === top.x && selected.y === top.y;
    return isCovered || this.isRepeat(spot, selected) ? selected : top;
  }

  /** The piece that a tap here selects, given that `before` was selected. */
  tap(spot: Point, before: Piece | undefined): Piece | undefined {
    const stack = this.stackAt(spot);
    const { lastTap } = this;
    if (lastTap && before && stack.includes(before) && this.isRepeat(spot, before)) {
      // Cycle in the order found at the first tap, so that a straying thumb does not reorder the pieces.
      const round = this.stackAt(lastTap.spot);
      this.lastTap = { spot: lastTap.spot, piece: round[(round.indexOf(before) + 1) % round.length] };
    } else this.lastTap = { spot, piece: stack[0] };
    return this.lastTap.piece;
  }

  /** Restarts the cycle: the next tap picks the top piece. */
  forget(): void {
    this.lastTap = undefined;
  }

  /** The gate whose bamboo stands here. */
  gateAt({ x }: Point): Piece | undefined {
    return this.editor.pieces.find((piece) => this.isGate(piece) && Math.abs(toPixels(piece.x) - x) < BAMBOO_REACH);
  }

  private isRepeat({ x, y }: Point, selected: Piece): boolean {
    const { lastTap } = this;
    return lastTap?.piece === selected && Math.hypot(x - lastTap.spot.x, y - lastTap.spot.y) < ONE_SPOT / 2;
  }

  private isGate({ kind }: Piece): boolean {
    return this.editor.draft.course.rules.pieces[kind].gate !== undefined;
  }

  /** The nearest piece and those that are all but as near. Of equals, the one that is drawn on top is first. */
  private stackAt({ x, y }: Point): Piece[] {
    const near = this.editor.pieces
      .map((piece, order) => ({ piece, order, away: Math.hypot(toPixels(piece.x) - x, toPixels(piece.y) - y) }))
      .filter(({ away }) => away < PICK_REACH)
      .map((each) => ({ ...each, away: each.away + (this.isGate(each.piece) ? GATE_HANDICAP : 0) }))
      .sort((a, b) => a.away - b.away || b.order - a.order);
    const nearest = near[0]?.away ?? 0;
    return near.filter(({ away }) => away < nearest + ONE_SPOT).map(({ piece }) => piece);
  }
}
