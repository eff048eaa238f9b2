import { Assets, Particle, ParticleContainer, type Texture } from 'pixi.js';
import { Colour, Page, startApp } from '../page';

const COUNT = 600;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const TINTS = [Colour.vermilion, Colour.gold, Colour.jade];

const app = await startApp();
const page = new Page(app, 'Particles');
const texture = await Assets.load<Texture>('assets/blossom.png');

const flower = new ParticleContainer({ texture, dynamicProperties: { position: true } });
const blossoms = Array.from({ length: COUNT }, (_, index) => {
  const scale = 0.1 + (0.15 * index) / COUNT;
  return new Particle({
    texture,
    anchorX: 0.5,
    anchorY: 0.5,
    scaleX: scale,
    scaleY: scale,
    tint: TINTS[index % TINTS.length],
  });
});
flower.addParticle(...blossoms);
page.widePanel(3, `${COUNT} blossoms in three colours fill a disc. Each tap turns it.`, flower);

let turn = 0;
function arrange(): void {
  for (const [index, blossom] of blossoms.entries()) {
    const radius = 155 * Math.sqrt(index / COUNT);
    blossom.x = radius * Math.cos(index * GOLDEN_ANGLE + turn);
    blossom.y = radius * Math.sin(index * GOLDEN_ANGLE + turn);
  }
}
arrange();

app.stage.eventMode = 'static';
app.stage.hitArea = app.screen;
app.stage.on('pointertap', () => {
  turn += 0.3;
  arrange();
});
