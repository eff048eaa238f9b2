import { Assets, Sprite, type Spritesheet, type Texture } from 'pixi.js';
import { Colour, label, Page, placed, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Assets');

const bird = await Assets.load<Texture>('assets/bird.png');
page.panel('PNG: a swallow, with no box or dark fringe', new Sprite({ texture: bird, anchor: 0.5 }));

const hills = await Assets.load<Texture>('assets/hills.jpg');
page.panel('JPEG: a red sun over hills', new Sprite({ texture: hills, anchor: 0.5 }));

const sheet = await Assets.load<Spritesheet>('assets/flap.json');
const frames = Object.values(sheet.textures).map((texture, index) =>
  placed(index % 2 ? 32 : -32, index < 2 ? -26 : 26, new Sprite({ texture, anchor: 0.5, scale: 0.6 })),
);
page.panel('Spritesheet: four birds, each wing different', ...frames);

const poem = await Assets.load<{ english: string }>('./assets/poem.json');
page.panel('JSON: a line about birds', label(poem.english, { wordWrap: true, wordWrapWidth: 140 }));

await Assets.load({ src: 'assets/brush.ttf', data: { family: 'Brush' } });
const brushed = label('点点鸟\nTap Bird', { fontFamily: 'Brush', fontSize: 34, fill: Colour.vermilion });
page.widePanel(1, 'TTF: playful, uneven letters, unlike these', brushed);
