import { Assets, Container, Graphics, Sprite, type Texture } from 'pixi.js';
import { Colour, label, Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Graphics masks');
const texture = await Assets.load<Texture>('assets/hills.jpg');

const hills = (): Sprite => new Sprite({ texture, anchor: 0.5 });
const star = (): Graphics => new Graphics().star(0, 4, 5, 52, 26).fill(Colour.ink);
const disc = (radius: number): Graphics => new Graphics().circle(0, 0, radius).fill(Colour.ink);

function masked(content: Container, mask: Graphics, inverse = false): Container {
  content.setMask({ mask, inverse });
  return new Container({ children: [content, mask] });
}

page.panel('Hills in a circle', masked(hills(), disc(48)));
page.panel('Hills in a star', masked(hills(), star()));
page.panel('Inverse: hills with a round hole', masked(hills(), disc(32), true));
page.panel('Nested: a star with its points cut off', masked(masked(hills(), star()), disc(38)));

const topHalf = new Graphics().rect(-160, -40, 320, 40).fill(Colour.ink);
page.widePanel(
  1,
  'Only the top half of a word',
  masked(label('SUNRISE', { fontSize: 56, fill: Colour.vermilion }), topHalf),
);
