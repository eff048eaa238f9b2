import { Assets, type Filter, Sprite, type Texture } from 'pixi.js';
import {
  AdjustmentFilter,
  BulgePinchFilter,
  DropShadowFilter,
  GlowFilter,
  OutlineFilter,
  PixelateFilter,
} from 'pixi-filters';
import { Colour, Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'pixi-filters');
const bird = await Assets.load<Texture>('assets/bird.png');
const hills = await Assets.load<Texture>('assets/hills.jpg');
const filtered = (texture: Texture, filter: Filter): Sprite => new Sprite({ texture, anchor: 0.5, filters: [filter] });

page.panel('A red outline', filtered(bird, new OutlineFilter({ thickness: 3, color: Colour.vermilion })));
page.panel('A gold glow', filtered(bird, new GlowFilter({ distance: 8, outerStrength: 4, color: Colour.gold })));
page.panel('A shadow, below and to the right', filtered(bird, new DropShadowFilter({ offset: { x: 5, y: 5 } })));
page.panel('In large squares', filtered(hills, new PixelateFilter(6)));
page.panel('Swollen in the middle', filtered(hills, new BulgePinchFilter({ radius: 40, strength: 1 })));
page.panel('Dark and nearly grey', filtered(hills, new AdjustmentFilter({ saturation: 0.2, brightness: 0.6 })));
