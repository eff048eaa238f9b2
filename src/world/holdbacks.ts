import { Container } from '../../adapter';
import { toPixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import type { Atlas } from '../ui/atlas';
import type { Viewport } from '../ui/viewport';
import { Holdback } from './holdback';
import { type Palette, placeOf } from './looks';
import { WindAndPrizes } from './wind-and-prizes';

/** The gate just passed, and those ahead whose stalks or wind can be in view. */
const POOL_SIZE = 4;

/** A small pool of Holdbacks that shows a course of any length: gate `n` is drawn by number `n % POOL_SIZE`. */
export class Holdbacks extends Container {
  readonly pool: Holdback[] = [];
  private readonly extras = this.addChild(new Container<WindAndPrizes>());

  constructor(atlas: Atlas) {
    super();
    for (let slot = 0; slot < POOL_SIZE; slot++) {
      this.extras.addChild(new WindAndPrizes(atlas));
      this.pool.push(this.addChild(new Holdback(atlas)));
    }
  }

  resize(viewport: Viewport): void {
    for (const part of [...this.pool, ...this.extras.children]) part.resize(viewport);
  }

  paint(palette: Palette): void {
    for (const holdback of this.pool) holdback.tint = palette.light;
  }

  redraw(): void {
    for (const holdback of this.pool) holdback.dress();
    for (const extra of this.extras.children) extra.dress();
  }

  cullAll(): void {
    for (let slot = 0; slot < POOL_SIZE; slot++) this.cull(slot);
  }

  /** Shows the gates around a flight, `fraction` of the way to its next tick, and culls those that have left the field. */
  spawnAndCull(flight: Flight, fraction: number, seconds: number): void {
    const { course, progress } = flight;
    const first = Math.max(0, progress.passed - 1);
    for (let index = first; index < first + POOL_SIZE; index++) {
      const slot = index % POOL_SIZE;
      const gate = course.gate(index);
      if (!gate) {
        this.cull(slot);
        continue;
      }
      const left = toPixels(gate.x - progress.distance - progress.speed * fraction);
      const y = gate.yAt(progress.tick);
      const middleY = toPixels(y + (gate.yAt(progress.tick + 1) - y) * fraction);
      const holdback = this.pool[slot] as Holdback;
      holdback.progress = progress;
      holdback.draw(gate, placeOf(course, index), left, middleY);
      this.extras.children[slot]?.draw(gate, flight, left, middleY, seconds);
    }
  }

  private cull(slot: number): void {
    this.pool[slot]?.cull();
    this.extras.getChildAt(slot).visible = false;
  }
}
