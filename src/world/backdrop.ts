import { Container, Sprite } from '../../adapter';
import type { Atlas } from '../ui/atlas';
import { stretch, type Viewport } from '../ui/viewport';
import { DEPTHS, Layer } from './layer';
import type { Palette } from './looks';
import type { Place } from './places';
import { Sky } from './sky';

/** Back to front. */
const LAYERS = ['air', 'far', 'middle', 'near'] as const;
/** How high the mist stands that hides each range's feet. */
const MIST_HEIGHTS = { far: 130, middle: 95 };

/** What lies behind the course: the sky, and layers of paper, each paler and slower than the one before it. */
export class Backdrop extends Container {
  readonly sky: Sky;
  private readonly layers = {} as Record<(typeof LAYERS)[number], Layer>;
  private readonly mists = {} as Record<keyof typeof MIST_HEIGHTS, Sprite>;

  constructor(atlas: Atlas) {
    super();
    this.sky = this.addChild(new Sky(atlas));
    for (const name of LAYERS) {
      this.layers[name] = this.addChild(new Layer(atlas, DEPTHS[name]));
      if (name === 'far' || name === 'middle') this.mists[name] = this.addChild(new Sprite(atlas.texture('ui/fade')));
    }
  }

  resize(viewport: Viewport): void {
    for (const part of [this.sky, ...Object.values(this.layers)]) part.resize(viewport);
    for (const name of ['far', 'middle'] as const) {
      const { line } = DEPTHS[name];
      stretch(this.mists[name], { ...viewport, top: line - MIST_HEIGHTS[name], bottom: line + 1 });
    }
  }

  enter(place: Place, how: 'show' | 'scrollIn'): void {
    for (const name of LAYERS) this.layers[name][how](place[name]);
  }

  paint(palette: Palette): void {
    this.sky.paint(palette);
    this.mists.far.tint = this.mists.middle.tint = palette.mist;
    this.layers.air.tint = palette.middle;
    for (const name of ['far', 'middle', 'near'] as const) this.layers[name].tint = palette[name];
  }

  /** `bob` lifts the distant geese, in pixels. */
  scroll(distance: number, bob: number): void {
    this.sky.clouds.scroll(distance);
    for (const name of LAYERS) this.layers[name].scroll(distance);
    this.layers.air.y = DEPTHS.air.line - bob;
  }
}
