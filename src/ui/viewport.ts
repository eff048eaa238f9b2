import type { Sprite } from '../../adapter';
import { type Box, FIELD_HEIGHT, FIELD_WIDTH } from '../rules/field';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The window, in points. */
export interface WindowShape {
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  readonly safe: Box;
  readonly capsule: Box;
}

export const CENTRE_X = FIELD_WIDTH / 2;
/** The share of a tall window's spare height that goes above the field, as sky. The rest goes below. */
const SKY_SHARE = 0.6;
/** Limits on canvas pixels per design pixel. Above them the atlas has no more detail; below, it shimmers. */
const MOST_DENSITY = 1.6;
const LEAST_DENSITY = 0.8;
const MOST_CANVAS_PIXELS = 3_600_000;
/** How far in from an edge a system's swipe may begin, in points. */
const EDGE_POINTS = 28;

/** How the playfield sits in a window. Its edges and boxes are in design pixels; the field starts at (0, 0). */
export class Viewport implements Box {
  /** Window points for each design pixel. */
  readonly scale: number;
  /** Canvas pixels for each window point. */
  readonly resolution: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly safe: Box;
  readonly capsule: Box;

  constructor(readonly window: WindowShape) {
    const { width, height, pixelRatio } = window;
    this.scale = Math.min(width / FIELD_WIDTH, height / FIELD_HEIGHT);
    const wanted = Math.min(MOST_DENSITY, Math.max(LEAST_DENSITY, pixelRatio * this.scale));
    this.resolution = Math.min(wanted / this.scale, Math.sqrt(MOST_CANVAS_PIXELS / (width * height)));
    this.left = (FIELD_WIDTH - width / this.scale) / 2;
    this.top = (FIELD_HEIGHT - height / this.scale) * SKY_SHARE;
    this.right = this.left + width / this.scale;
    this.bottom = this.top + height / this.scale;
    this.safe = this.toDesign(window.safe);
    this.capsule = this.toDesign(window.capsule);
  }

  get width(): number {
    return this.right - this.left;
  }

  /** Canvas pixels for each design pixel. */
  get density(): number {
    return this.scale * this.resolution;
  }

  /** Whether there is room at the sides of the field. */
  get isWide(): boolean {
    return this.left < -2;
  }

  /** Below this, the whole width is clear of the notch and the capsule. */
  get headroom(): number {
    return Math.max(this.safe.top, this.capsule.bottom);
  }

  /** Whether a point of the window is where the system's own gestures begin. */
  isOnEdge({ x, y }: Point): boolean {
    const { width, height, safe } = this.window;
    return Math.min(x, y, width - x, height - y) < EDGE_POINTS || y < safe.top || y > safe.bottom;
  }

  private toDesign({ left, top, right, bottom }: Box): Box {
    const { scale } = this;
    return {
      left: this.left + left / scale,
      top: this.top + top / scale,
      right: this.left + right / scale,
      bottom: this.top + bottom / scale,
    };
  }
}

/** Stretches a sprite, anchored at its corner, over a box. */
export function stretch<T extends Sprite>(sprite: T, { left, top, right, bottom }: Box): T {
  sprite.position.set(left, top);
  sprite.setSize(right - left, bottom - top);
  return sprite;
}
