import { Assets, Container, Graphics, RenderTexture, Sprite, Texture } from 'pixi.js';
import { Colour, label, Page, placed, startApp } from '../page';

const app = await startApp();
const { renderer } = app;
const page = new Page(app, 'Render textures');
const bird = await Assets.load<Texture>('assets/bird.png');
const centred = (texture: Texture): Sprite => new Sprite({ texture, anchor: 0.5 });

const trail = RenderTexture.create({ width: 150, height: 100, resolution: renderer.resolution });
const stamp = new Sprite({ texture: bird, scale: 0.5 });
for (let step = 0; step < 3; step++) {
  renderer.render({ container: placed(step * 48, 48 - step * 24, stamp), target: trail, clear: step === 0 });
}
page.panel('Stamped three times: birds rising to the right', centred(trail));

const star = new Graphics().star(0, 0, 5, 50, 24).fill(Colour.gold);
page.panel('generateTexture: a star, point up', centred(renderer.generateTexture(star)));

const badge = new Container({ children: [new Graphics().circle(0, 0, 52).fill(Colour.foam), centred(bird)] });
badge.cacheAsTexture(true);
page.panel('cacheAsTexture: a bird on a disc', badge);

const copy = renderer.extract.canvas({ target: new Sprite(bird), resolution: 1 });
page.panel('extract.canvas: a bird, upright', centred(Texture.from(copy)));

const swatch = new Graphics().rect(0, 0, 4, 4).fill(Colour.vermilion);
const { pixels } = renderer.extract.pixels(swatch);
page.panel('extract.pixels: 232 72 43 255', label(pixels.slice(0, 4).join(' ')));

const canvas = document.createElement('canvas');
canvas.width = canvas.height = 90;
const context = canvas.getContext('2d') as CanvasRenderingContext2D;
context.fillStyle = 'seagreen';
context.fillRect(0, 0, 45, 45);
context.fillRect(45, 45, 45, 45);
page.panel('A 2D canvas: top left and bottom right', centred(Texture.from(canvas)));
