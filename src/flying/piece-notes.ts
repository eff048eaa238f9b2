import { Container } from '../../adapter';
import { pixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import { progress } from '../ui/easing';
import type { Ui } from '../ui/ui';
import type { Introduction } from './introductions';
import { pieceCard } from './piece-card';

const FADE_DISTANCE = pixels(40);

/** Shows each introduction's card as its piece comes near. All are made at take-off, so the flight makes none. */
export class PieceNotes extends Container {
  constructor(
    ui: Ui,
    private readonly plan: readonly Introduction[],
    private readonly flight: Flight,
  ) {
    super();
    for (const { kind } of plan) this.addChild(pieceCard(ui, kind));
    this.update();
  }

  update(): void {
    const { distance } = this.flight.progress;
    for (let index = 0; index < this.plan.length; index++) {
      const { from, until } = this.plan[index] as Introduction;
      const card = this.children[index] as Container;
      const inside = Math.min(distance - from, until - distance);
      card.alpha = inside > 0 ? progress(inside, 0, FADE_DISTANCE) : 0;
    }
  }
}
