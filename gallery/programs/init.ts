import { Application, Graphics } from 'pixi.js';
import { Colour, label, Page } from '../page';

const app = new Application();
await app.init({
  resizeTo: window,
  resolution: window.devicePixelRatio,
  autoDensity: true,
  antialias: true,
  background: Colour.foam,
});
document.body.appendChild(app.canvas);

const page = new Page(app, 'Options and resizing');
const sizes = label('');
page.widePanel(1, 'The window and the screen are the same size. The background is pale green.', sizes);

const rays = new Graphics();
for (let ray = 0; ray < 24; ray++) {
  const angle = (ray * Math.PI) / 12 + 0.05;
  rays.moveTo(0, 0).lineTo(120 * Math.cos(angle), 120 * Math.sin(angle));
}
rays.stroke({ width: 3, color: Colour.vermilion });
page.widePanel(2, 'The rays are sharp and smooth. A red frame follows the edge of the window.', rays);

const frame = app.stage.addChild(new Graphics());
function measure(): void {
  const { width, height } = app.screen;
  frame.clear().rect(0, 0, width, height).stroke({ width: 6, color: Colour.vermilion });
  sizes.text = [
    `window ${window.innerWidth} x ${window.innerHeight}`,
    `screen ${width} x ${height}`,
    `canvas ${app.canvas.width} x ${app.canvas.height}`,
    `resolution ${app.renderer.resolution}`,
  ].join('\n');
}
measure();
app.renderer.on('resize', measure);
