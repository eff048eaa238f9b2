import { Container, type Sprite } from '../../adapter';
import { clamp } from '../rules/arithmetic';
import { GROUND_Y, toPixels } from '../rules/field';
import type { Atlas } from '../ui/atlas';
import type { Viewport } from '../ui/viewport';
import type { Drift } from './looks';
import { scatter, wrap } from './scatter';

const FLAKES = 18;
/** Moving a sprite by itself makes garbage in Pixi. So the flakes drift as one container, and take turns to spin and wrap. */
const TURNS_A_FRAME = 2;
/** More than a flake travels between its turns. */
const MARGIN = 140;
const PARALLAX = 0.55;
const FADE_SECONDS = 0.6;
const STRONGEST_ALPHA = 0.75;

/** A season's petals, rain, leaves or snow. One kind fades out before the next fades in. */
export class Weather extends Container<Sprite> {
  drift: Drift | undefined;
  private readonly starts: { x: number; y: number }[] = [];
  private area = { left: 0, top: 0, width: 1, height: 1 };
  private turn = 0;

  constructor(private readonly atlas: Atlas) {
    super({ alpha: 0 });
    const random = scatter(3);
    for (let flake = 0; flake < FLAKES; flake++) {
      this.addChild(atlas.sprite('fx/dot')).scale.set(0.55 + 0.45 * random());
      this.starts.push({ x: (flake + random()) / FLAKES, y: (flake * 0.382 + random() * 0.2) % 1 });
    }
  }

  resize({ left, top, width }: Viewport): void {
    const height = toPixels(GROUND_Y) - top + MARGIN + 20;
    this.area = { left: left - 20, top: top - MARGIN, width: width + MARGIN, height };
  }

  draw(wanted: Drift | undefined, travelled: number, seconds: number, frameSeconds: number): void {
    if (wanted !== this.drift && this.alpha === 0) this.dress(wanted);
    const { drift, area } = this;
    this.visible = drift !== undefined;
    if (!drift) return;
    const fade = (wanted === drift ? frameSeconds : -frameSeconds) / FADE_SECONDS;
    this.alpha = clamp(this.alpha + fade, 0, STRONGEST_ALPHA);
    const x = -travelled * PARALLAX;
    const y = seconds * drift.fall;
    this.position.set(x, y);

    for (let turns = 0; turns < TURNS_A_FRAME; turns++) {
      const index = this.turn++ % FLAKES;
      const flake = this.children[index] as Sprite;
      const start = this.starts[index] as { x: number; y: number };
      flake.position.set(
        area.left + wrap(start.x * area.width + x, area.width) - x,
        area.top + wrap(start.y * area.height + y, area.height) - y,
      );
      flake.rotation = drift.spin * (index + seconds * flake.scale.x);
    }
  }

  dress(drift: Drift | undefined): void {
    this.drift = drift;
    if (!drift) return;
    this.tint = drift.tint;
    for (const flake of this.children) flake.texture = this.atlas.texture(drift.frame);
  }
}
