import { Container, Sprite } from '../../adapter';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { stretch, type Viewport } from '../ui/viewport';
import { DEPTHS, Layer } from './layer';
import type { Palette } from './looks';
import { CLOUDS } from './places';
import { scatter } from './scatter';

export const SUN_X = 500;
/** Where the sky's colour has paled wholly into the mist, which is the colour that the screen is cleared to. */
const HORIZON_Y = 700;
const STARS = 28;

/** The sky, its sun or moon, the stars and the clouds. */
export class Sky extends Container {
  private readonly wash: Sprite;
  private readonly stars = new Container();
  readonly sun: Sprite;
  readonly clouds: Layer;

  constructor(atlas: Atlas) {
    super();
    this.wash = new Sprite(atlas.texture('ui/fade'));
    for (let star = 0; star < STARS; star++) this.stars.addChild(atlas.sprite('fx/spark', 0, 0, Colour.paper));
    this.sun = atlas.sprite('scenery/sun');
    this.clouds = new Layer(atlas, DEPTHS.clouds);
    this.clouds.show(CLOUDS);
    this.clouds.alpha = 0.8;
    this.addChild(this.wash, this.stars, this.sun, this.clouds);
  }

  resize(viewport: Viewport): void {
    const { left, top, right, width } = viewport;
    stretch(this.wash, { left, top: HORIZON_Y, right, bottom: 2 * HORIZON_Y - top });
    this.wash.scale.y = -Math.abs(this.wash.scale.y);
    this.clouds.resize(viewport);
    const random = scatter(1);
    for (const star of this.stars.children) {
      star.position.set(left + random() * width, top + random() * (520 - top));
      star.scale.set(0.2 + 0.35 * random());
    }
  }

  paint(palette: Palette): void {
    this.wash.tint = palette.sky;
    this.clouds.tint = palette.cloud;
    this.stars.alpha = palette.stars;
    this.sun.position.set(SUN_X, palette.sunY);
    this.sun.scale.set(palette.sunSize);
  }
}
