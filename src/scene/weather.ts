import { Container, type Sprite } from '../../adapter';
import { GROUND_Y, toPixels } from '../rules/tuning';
import type { Atlas } from '../ui/atlas';
import type { Viewport } from '../ui/viewport';
import type { Drift } from './looks';
import { scatter, wrap } from './scatter';

const FLAKES = 18;
const MARGIN = 40;
const FADE_SECONDS = 0.6;
const STRONGEST_ALPHA = 0.75;

/** A season's petals, rain, leaves or snow. One kind fades out before the next fades in. */
export class Weather extends Container<Sprite> {
  private drift: Drift | undefined;
  private readonly starts: { x: number; y: number }[] = [];
  private across = 1;
  private down = 1;

  constructor(private readonly atlas: Atlas) {
    super();
    const random = scatter(3);
    for (let flake = 0; flake < FLAKES; flake++) {
      this.addChild(atlas.sprite('fx/dot')).scale.set(0.55 + 0.45 * random());
      this.starts.push({ x: (flake + random()) / FLAKES, y: random() });
    }
    this.alpha = 0;
  }

  resize(viewport: Viewport): void {
    this.position.set(viewport.left - MARGIN, viewport.top - MARGIN);
    this.across = viewport.width + 2 * MARGIN;
    this.down = toPixels(GROUND_Y) + MARGIN - this.y;
  }

  draw(wanted: Drift | undefined, travelled: number, seconds: number, frameSeconds: number): void {
    if (wanted !== this.drift && this.alpha === 0) this.change(wanted);
    const { drift } = this;
    this.visible = drift !== undefined;
    if (!drift) return;
    const fade = (wanted === drift ? frameSeconds : -frameSeconds) / FADE_SECONDS;
    this.alpha = Math.max(0, Math.min(STRONGEST_ALPHA, this.alpha + fade));

    for (let index = 0; index < FLAKES; index++) {
      const flake = this.children[index] as Sprite;
      const start = this.starts[index] as { x: number; y: number };
      const nearness = flake.scale.x;
      flake.position.set(
        wrap(start.x * this.across - travelled * nearness * 0.7, this.across),
        wrap(start.y * this.down + seconds * drift.fall * nearness, this.down),
      );
      flake.rotation = drift.spin * (index + seconds * nearness);
    }
  }

  private change(drift: Drift | undefined): void {
    this.drift = drift;
    if (!drift) return;
    this.tint = drift.tint;
    for (const flake of this.children) flake.texture = this.atlas.texture(drift.frame);
  }
}
