import { Assets, Graphics, Sprite, type Texture } from 'pixi.js';
import { Colour, label, Page, placed, startApp } from '../page';

const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-30, 0],
  ArrowRight: [30, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};

const app = await startApp();
const page = new Page(app, 'Keys, wheel and hover');
const texture = await Assets.load<Texture>('assets/bird.png');

const bird = new Sprite({ texture, anchor: 0.5, scale: 0.7 });
const lastKey = placed(0, 48, label('No key yet'));
page.widePanel(1, 'On a PC, the arrow keys move the bird.', bird, lastKey);
window.addEventListener('keydown', ({ code }) => {
  const [across, down] = STEPS[code] ?? [0, 0];
  bird.position.set(bird.x + across, bird.y + down);
  lastKey.text = `${code} is down`;
});
document.addEventListener('keyup', ({ code }) => {
  lastKey.text = `${code} is up`;
});

const star = new Graphics({ eventMode: 'static' }).star(0, 0, 5, 54, 30).fill(Colour.jade);
star.on('wheel', ({ deltaY }) => {
  star.angle += 15 * Math.sign(deltaY);
});
page.widePanel(1, 'Over the star, the wheel turns it.', star);

for (const side of ['left', 'right']) {
  const disc = new Graphics({ eventMode: 'static', cursor: 'pointer', tint: Colour.foam });
  disc.circle(0, 0, 48).fill(Colour.white);
  disc.on('pointerover', () => {
    disc.tint = Colour.vermilion;
  });
  disc.on('pointerout', () => {
    disc.tint = Colour.gold;
  });
  page.panel(`The ${side} disc: red under the mouse, gold after`, disc);
}
