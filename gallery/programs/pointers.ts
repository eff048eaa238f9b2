import { Assets, type Container, Graphics, Sprite, type Texture } from 'pixi.js';
import { Colour, label, Page, placed, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Pointer events');
const texture = await Assets.load<Texture>('assets/bird.png');

const counts = { down: 0, up: 0, tap: 0, outside: 0, cancel: 0 };
const tally = placed(70, 0, label('', { align: 'right' }));
function showCounts(): void {
  tally.text = Object.entries(counts)
    .map(([name, count]) => `${name} ${count}`)
    .join('\n');
}
function count(name: keyof typeof counts): void {
  counts[name]++;
  showCounts();
}
showCounts();

const button = placed(-70, 0, new Graphics({ eventMode: 'static' }).circle(0, 0, 48).fill(Colour.vermilion));
button.on('pointerdown', () => count('down'));
button.on('pointerup', () => count('up'));
button.on('pointertap', () => count('tap'));
button.on('pointerupoutside', () => count('outside'));
page.widePanel(1, 'Tap the disc, or slide off it. A touch that the system takes away is a cancel.', button, tally);

const sky = page.widePanel(2, 'Drag both birds at once, a finger on each. A held bird turns brown and gold.');
const heldBy = new Map<number, Container>();
for (const x of [-80, 80]) {
  const bird = sky.addChild(new Sprite({ texture, x, anchor: 0.5, eventMode: 'static' }));
  bird.on('pointerdown', ({ pointerId }) => {
    heldBy.set(pointerId, bird);
    bird.tint = Colour.gold;
  });
}

function release({ pointerId }: { pointerId: number }): void {
  const bird = heldBy.get(pointerId);
  if (bird) bird.tint = Colour.white;
  heldBy.delete(pointerId);
}

app.stage.eventMode = 'static';
app.stage.hitArea = app.screen;
app.stage.on('pointermove', (event) => heldBy.get(event.pointerId)?.position.copyFrom(event.getLocalPosition(sky)));
app.stage.on('pointerup', release).on('pointerupoutside', release);
// Pixi does not pass this one on.
app.canvas.addEventListener('pointercancel', (event) => {
  count('cancel');
  release(event);
});
