import { Container, Gradient, type Sprite } from '../../adapter';
import type { Atlas } from '../ui/atlas';
import { mixColours } from '../ui/colours';
import { stretch, type Viewport } from '../ui/viewport';
import { DEPTHS, Layer } from './layer';
import type { Palette } from './looks';
import { type Place, RIPPLES, RIVER_LANTERNS } from './places';
import { SUN_X } from './sky';

/** The water begins behind the bank, and hides the feet of the stalks. */
const WATER_TOP = DEPTHS.bank.line - 20;
/** How much flatter than life a reflection is. */
const SQUASH = 0.55;

/** The bank, which scrolls with the gates, and the water before it, which mirrors the sky and the land. */
export class Ground extends Container {
  private readonly water: Gradient;
  /** The sun's reflection. */
  readonly glitter: Sprite;
  private readonly reflection: Layer;
  private readonly ripples: Layer;
  private readonly afloat: Layer;
  private readonly lanterns: Layer;
  private readonly bank: Layer;
  private readonly layers: Layer[];

  constructor(atlas: Atlas) {
    super();
    this.water = this.addChild(new Gradient(atlas.texture('ui/solid')));
    this.reflection = this.addChild(new Layer(atlas, { ...DEPTHS.near, line: WATER_TOP + 10 }));
    this.reflection.scale.y = -SQUASH;
    this.reflection.alpha = 0.42;
    this.glitter = this.addChild(atlas.sprite('ground/glitter', SUN_X, WATER_TOP + 160));
    this.ripples = this.addChild(new Layer(atlas, DEPTHS.water));
    this.bank = this.addChild(new Layer(atlas, DEPTHS.bank));
    this.afloat = this.addChild(new Layer(atlas, DEPTHS.water));
    this.lanterns = this.addChild(new Layer(atlas, DEPTHS.water));
    this.layers = this.children.filter((child) => child instanceof Layer);
    this.ripples.show(RIPPLES);
    this.lanterns.show(RIVER_LANTERNS);
  }

  resize(viewport: Viewport): void {
    stretch(this.water, { ...viewport, top: WATER_TOP });
    for (const layer of this.layers) layer.resize(viewport);
  }

  enter(place: Place, how: 'show' | 'scrollIn'): void {
    this.reflection[how](place.near);
    this.afloat[how](place.water);
    this.bank[how](place.bank);
  }

  paint(palette: Palette): void {
    this.water.setTints(mixColours(mixColours(palette.mist, palette.sky, 0.45), palette.water, 0.22), palette.water);
    this.reflection.tint = palette.near;
    this.glitter.alpha = 0.3 + 0.45 * palette.ripples;
    this.ripples.tint = palette.mist;
    this.ripples.alpha = 0.35 * palette.ripples;
    this.lanterns.alpha = palette.lanterns;
    this.bank.tint = this.afloat.tint = palette.light;
  }

  /** `swell` goes from -1 to 1 and back with the water. */
  scroll(distance: number, swell: number): void {
    for (const layer of this.layers) layer.scroll(distance);
    this.glitter.scale.x = 1 + 0.08 * swell;
  }
}
