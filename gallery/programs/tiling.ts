import { Assets, type Spritesheet, type Texture, TilingSprite } from 'pixi.js';
import { Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Tiling sprites');
const waves = await Assets.load<Texture>('assets/waves-32.png');
const oddWaves = await Assets.load<Texture>('assets/waves-30.png');
const sheet = await Assets.load<Spritesheet>('assets/flap.json');
const size = { width: 140, height: 100, anchor: 0.5 };

page.panel('Waves all over, from a 32 px tile', new TilingSprite({ ...size, texture: waves }));
page.panel('Waves all over, from a 30 px tile', new TilingSprite({ ...size, texture: oddWaves }));
page.panel(
  'Twice the size, and shifted',
  new TilingSprite({ ...size, texture: waves, tileScale: { x: 2, y: 2 }, tilePosition: { x: 16, y: 10 } }),
);
page.panel('On a slant', new TilingSprite({ ...size, texture: oddWaves, tileRotation: 0.5 }));
page.widePanel(
  1,
  'One frame of a sheet: two rows of six birds, all alike',
  new TilingSprite({
    texture: sheet.textures['flap-1'],
    width: 312,
    height: 104,
    anchor: 0.5,
    tileScale: { x: 0.5, y: 0.5 },
  }),
);
