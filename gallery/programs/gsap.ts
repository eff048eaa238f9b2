import { gsap } from 'gsap';
import { PixiPlugin } from 'gsap/PixiPlugin';
import { Assets, BlurFilter, ColorMatrixFilter, Container, Graphics, Sprite, type Texture } from 'pixi.js';
import { Colour, label, Page, placed, startApp } from '../page';

gsap.registerPlugin(PixiPlugin);
PixiPlugin.registerPIXI({ Container, Graphics, Sprite, BlurFilter, ColorMatrixFilter });

const app = await startApp();
const page = new Page(app, 'GSAP');
const texture = await Assets.load<Texture>('assets/bird.png');

const bird = new Sprite({ texture, anchor: 0.5, x: -110 });
page.widePanel(1, 'Tap anywhere: the bird flies to the right.', bird);

const star = new Graphics({ tint: Colour.gold }).star(0, 0, 5, 36, 18).fill(Colour.white);
page.widePanel(1, 'PixiPlugin: the star turns, grows and goes red.', star);

const dots = [-1, 0, 1, 2, 3].map((place) => placed(place * 44, 40, new Graphics().circle(0, 0, 14).fill(Colour.jade)));
const state = placed(-115, 0, label('Waiting'));
page.widePanel(1, 'The dots rise one after another, and then it says Done.', ...dots, state);

app.stage.eventMode = 'static';
app.stage.hitArea = app.screen;
app.stage.once('pointertap', () => {
  state.text = 'Playing';
  gsap
    .timeline({ defaults: { duration: 0.6, ease: 'power1.out' } })
    .to(bird, { x: 110 })
    .to(star, { pixi: { rotation: 144, scale: 1.5, tint: Colour.vermilion } }, 0)
    .to(dots, { y: -40, stagger: 0.05 }, 0)
    .set(state, { text: 'Done' });
});
