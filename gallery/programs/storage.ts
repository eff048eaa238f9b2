import { Graphics } from 'pixi.js';
import { Colour, label, Page, startApp } from '../page';

const KEY = 'gallery.taps';

const app = await startApp();
const page = new Page(app, 'Storage and visibility');

const taps = label(localStorage.getItem(KEY) ?? 'None', { fontSize: 30, fill: Colour.paper });
const counter = new Graphics({ eventMode: 'static' }).circle(0, 0, 52).fill(Colour.vermilion);
counter.on('pointertap', () => {
  localStorage.setItem(KEY, String(Number(localStorage.getItem(KEY)) + 1));
  taps.text = localStorage.getItem(KEY) ?? 'Lost';
});
page.panel('Tap, then open this again: the count is kept.', counter, taps);

const eraser = new Graphics({ eventMode: 'static' }).circle(0, 0, 52).fill(Colour.jade);
eraser.on('pointertap', () => {
  localStorage.removeItem(KEY);
  taps.text = localStorage.getItem(KEY) ?? 'None';
});
page.panel('This takes it back to None.', eraser, label('Forget', { fontSize: 22, fill: Colour.paper }));

const states = [document.visibilityState];
const history = label(document.visibilityState, { fontSize: 22 });
document.addEventListener('visibilitychange', () => {
  states.push(document.visibilityState);
  history.text = states.slice(-7).join('\n');
});
page.widePanel(2, 'Go to another app and come back: "hidden" and "visible" are added.', history);
