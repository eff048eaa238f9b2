import { Assets, NineSliceSprite, type Texture } from 'pixi.js';
import { Colour, Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Nine-slice sprites');
const texture = await Assets.load<Texture>('assets/panel.png');
const borders = { leftWidth: 48, topHeight: 48, rightWidth: 48, bottomHeight: 48 };

const frame = (width: number, height: number, tint: number): NineSliceSprite =>
  new NineSliceSprite({ texture, ...borders, width, height, tint, anchor: 0.5 });

page.widePanel(1, 'A low gold frame, with round corners', frame(310, 104, Colour.gold));
page.widePanel(2, 'A tall green frame, whose corners are the same size', frame(180, 270, Colour.foam));
