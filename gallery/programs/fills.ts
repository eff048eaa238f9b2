import { Assets, FillGradient, FillPattern, Graphics, type Texture } from 'pixi.js';
import { Colour, Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Gradients and fills');
const hills = await Assets.load<Texture>('assets/hills.jpg');
const waves = await Assets.load<Texture>('assets/waves-32.png');
// WebGL 1 cannot by itself repeat a texture whose sides are not powers of two.
const oddWaves = await Assets.load<Texture>('assets/waves-30.png');

const box = (): Graphics => new Graphics().roundRect(-70, -50, 140, 100, 10);
const colorStops = [
  { offset: 0, color: Colour.gold },
  { offset: 1, color: Colour.vermilion },
];
const across = new FillGradient({ end: { x: 1, y: 0 }, colorStops });

page.panel('Gold on the left, red on the right', box().fill(across));
page.panel(
  'Gold in the middle, red at the rim',
  new Graphics().circle(0, 0, 52).fill(new FillGradient({ type: 'radial', colorStops })),
);
page.panel('A ring, from gold to red', new Graphics().circle(0, 0, 42).stroke({ width: 16, fill: across }));
page.panel('Hills in a hexagon', new Graphics().regularPoly(0, 0, 54, 6).fill({ texture: hills }));
page.panel('Waves all over, from a 32 px tile', box().fill(new FillPattern(waves, 'repeat')));
page.panel('Waves all over, from a 30 px tile', box().fill({ texture: oddWaves, textureSpace: 'global' }));
