import 'pixi.js/advanced-blend-modes';
import { Assets, Filter, Graphics, Sprite, type Texture } from 'pixi.js';
import { Colour, Page, startApp } from '../page';

// The advanced modes are filters, which must match the screen's resolution, and read what is already drawn.
Filter.defaultOptions.resolution = 'inherit';
const app = await startApp({ useBackBuffer: true });
const page = new Page(app, 'Blend modes');
const texture = await Assets.load<Texture>('assets/hills.jpg');

for (const [blendMode, look] of [
  ['add', 'much brighter'],
  ['multiply', 'darker'],
  ['screen', 'paler'],
  ['difference', 'green, red and black'],
  ['overlay', 'warmer'],
  ['color', 'all in reds'],
] as const) {
  const disc = new Graphics({ blendMode }).circle(0, 0, 44).fill(Colour.vermilion);
  page.panel(`${blendMode}: the disc is ${look}`, new Sprite({ texture, anchor: 0.5 }), disc);
}
