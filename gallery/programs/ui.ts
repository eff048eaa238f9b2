import { CheckBox, FancyButton, ScrollBox, Slider } from '@pixi/ui';
import { Container, Graphics } from 'pixi.js';
import { Colour, label, Page, placed, startApp } from '../page';

const app = await startApp();
const page = new Page(app, '@pixi/ui');
const slab = (width: number, height: number, colour: number): Graphics =>
  new Graphics().roundRect(0, 0, width, height, 10).fill(colour);

let presses = 0;
const button = new FancyButton({
  defaultView: slab(130, 56, Colour.vermilion),
  pressedView: slab(130, 56, Colour.ink),
  text: label('Pressed 0', { fontSize: 18, fill: Colour.paper }),
  anchor: 0.5,
});
button.onPress.connect(() => {
  button.text = `Pressed ${++presses}`;
});
page.panel('A button: each press counts once', button);

const checkBox = new CheckBox({
  style: { unchecked: slab(56, 56, Colour.shadedPaper), checked: slab(56, 56, Colour.jade) },
});
page.panel('A check box: green when it is on', placed(-28, -28, checkBox));

const value = placed(0, -34, label('20'));
const slider = new Slider({
  bg: slab(280, 20, Colour.shadedPaper),
  fill: slab(280, 20, Colour.gold),
  slider: new Graphics().circle(0, 0, 20).fill(Colour.vermilion),
  min: 0,
  max: 100,
  value: 20,
});
slider.onUpdate.connect((now) => {
  value.text = Math.round(now);
});
page.widePanel(1, 'A slider: the gold and the number follow the knob', placed(-140, 0, slider), value);

const rows = Array.from(
  { length: 12 },
  (_, index) =>
    new Container({
      children: [slab(280, 34, index % 2 ? Colour.foam : Colour.gold), placed(140, 17, label(`Row ${index + 1}`))],
    }),
);
const list = new ScrollBox({ width: 280, height: 108, type: 'vertical', elementsMargin: 4, items: rows });
page.widePanel(1, 'A scroll box: drag the rows, which are cut off at its edges', placed(-140, -54, list));
