import { Container, type Sprite } from '../../../adapter';
import { BIRD_X, FIELD_WIDTH, GATE_WIDTH, GROUND_Y, pixels, toPixels } from '../../rules/field';
import { Gate } from '../../rules/gate';
import type { ListedCourse } from '../../rules/listed-course';
import type { Piece } from '../../rules/pieces';
import { Colour } from '../../ui/colours';
import type { Ui } from '../../ui/ui';
import { fieldAlpha } from '../../world/folding-screen';
import { Holdback } from '../../world/holdback';
import { PieceView } from '../../world/piece-view';
import { FINISH_BEYOND } from '../../world/pieces';

const PATH_STEP = pixels(45);

/** A draft's pieces at full size, each as it is when the bird meets it, with dots where it moves. */
export class DraftView extends Container {
  private readonly finish: Sprite;
  private readonly shown = new Map<Piece, { node: Container; moveTo(x: number): void }>();

  constructor(
    private readonly ui: Ui,
    private readonly course: ListedCourse,
  ) {
    super();
    this.finish = this.addChild(ui.atlas.sprite('piece/finish', 0, toPixels(GROUND_Y)));
    this.finish.anchor.set(0.5, 1);
  }

  /** `offset` is how far the course is scrolled, in pixels. Only what is near the window is made. */
  draw(pieces: readonly Piece[], offset: number): void {
    this.finish.x = toPixels(this.course.length + BIRD_X) + FINISH_BEYOND - offset;
    if (this.ui.viewport.isWide) this.finish.alpha = fieldAlpha(this.finish.x);
    const near = pieces.filter(({ kind, x, size }) => {
      const margin = 300 + toPixels(this.course.rules.pieces[kind].reach(size));
      return toPixels(x) - offset > -margin && toPixels(x) - offset < FIELD_WIDTH + 300;
    });
    this.shown.forEach(({ node }, piece) => {
      if (near.includes(piece)) return;
      node.destroy({ children: true });
      this.shown.delete(piece);
    });
    const unmade = near.filter((piece) => !this.shown.has(piece));
    for (const piece of unmade) this.make(piece);
    for (const piece of near) {
      const shown = this.shown.get(piece);
      shown?.moveTo(toPixels(piece.x) - offset);
      // Re-add in order so that later pieces are drawn on top, as `Picker` assumes.
      if (shown && unmade.length > 0 && !this.course.rules.pieces[piece.kind].gate) this.addChild(shown.node);
    }
  }

  private make(piece: Piece): void {
    const { atlas, viewport } = this.ui;
    const rule = this.course.rules.pieces[piece.kind];
    const node = this.addChildAt(new Container(), rule.gate ? 0 : this.children.length);
    const bamboo = rule.gate && node.addChild(new Holdback(atlas));
    bamboo?.resize(viewport);
    const rest = node.addChild(new Container());
    const addDot = (dx: number, dy: number): void =>
      void rest.addChild(atlas.sprite('fx/dot', toPixels(dx), toPixels(piece.y + dy), Colour.paper)).scale.set(0.6);
    const slide = rule.gate?.slide ?? 0;
    for (let step = -2; slide && step <= 2; step++) addDot(0, (step * slide) / 2);
    const first = -Math.max(rule.reach(piece.size), 5 * PATH_STEP);
    for (let ahead = first; (rule.dx || rule.dy) && ahead <= 5 * PATH_STEP; ahead += PATH_STEP)
      addDot(rule.dx?.(piece, ahead) ?? 0, rule.dy?.(piece, ahead) ?? 0);
    if (!bamboo) rest.addChild(new PieceView(atlas, piece, rule, viewport.top - 20));
    const gate = Object.assign(new Gate(), { gap: rule.gate?.gaps[piece.size] ?? 0 });
    const moveTo = (x: number): void => {
      bamboo?.draw(gate, this.course.place, x - toPixels(GATE_WIDTH) / 2, toPixels(piece.y));
      rest.x = x;
      if (viewport.isWide) rest.alpha = fieldAlpha(x);
    };
    this.shown.set(piece, { node, moveTo });
  }
}
