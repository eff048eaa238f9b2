import { Graphics, GraphicsContext } from 'pixi.js';
import { Colour, Page, placed, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Graphics');
const outline = { width: 3, color: Colour.ink };

const shapes = new Graphics();
shapes.rect(-60, -48, 50, 40).fill(Colour.vermilion).circle(35, -28, 22).fill(Colour.gold);
shapes.roundRect(-60, 6, 50, 40, 12).fill(Colour.jade).ellipse(35, 26, 30, 18).fill(Colour.dusk);
page.panel('A box, a circle, a rounded box and an ellipse', shapes);

page.panel('An outlined star', new Graphics().star(0, 4, 5, 52, 24).fill(Colour.gold).stroke(outline));

const coin = new Graphics().circle(0, 0, 48).fill(Colour.gold).rect(-14, -14, 28, 28).cut();
page.panel('A coin with a square hole', coin);

const curves = new Graphics().moveTo(-60, 30).bezierCurveTo(-30, -30, 10, 90, 60, 20);
curves.stroke({ width: 8, color: Colour.water, cap: 'round' });
curves.beginPath().arc(0, -10, 30, Math.PI, 0).stroke({ width: 8, color: Colour.vermilion });
page.panel('A red arch over a green wave', curves);

const joins = new Graphics();
for (const [index, join] of (['miter', 'round', 'bevel'] as const).entries()) {
  const x = index * 50 - 50;
  joins.poly([x - 16, 34, x, -20, x + 16, 34], false).stroke({ width: 12, color: Colour.ink, join });
}
page.panel('Peaks: sharp, round and flat', joins);

const disc = new GraphicsContext().circle(0, 0, 32).fill(Colour.white);
const discs = [Colour.vermilion, Colour.gold, Colour.jade].map((tint, index) =>
  placed(index * 36 - 36, 0, new Graphics({ context: disc, tint, alpha: 0.7 })),
);
page.panel('Three see-through discs', ...discs);
