import { Assets, BitmapFont, BitmapText, type TextStyleOptions } from 'pixi.js';
import { Colour, Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'BitmapText');
const centred = (text: string, style: TextStyleOptions): BitmapText => new BitmapText({ text, style, anchor: 0.5 });

page.widePanel(
  1,
  'Drawn as needed: "Swift swallow", in green',
  centred('Swift swallow', { fontFamily: 'sans-serif', fontSize: 36, fill: Colour.jade }),
);

BitmapFont.install({
  name: 'Outlined',
  chars: [['0', '9'], ' +'],
  style: { fontFamily: 'sans-serif', fontSize: 48, fill: Colour.gold, stroke: { color: Colour.ink, width: 6 } },
});
page.widePanel(
  1,
  'Installed: "+ 2048", gold and outlined',
  centred('+ 2048', { fontFamily: 'Outlined', fontSize: 48 }),
);

await Assets.load(['assets/digits-xml.fnt', 'assets/digits-text.fnt']);
page.panel('From a font file in XML: 01234', centred('01234', { fontFamily: 'XmlDigits', fontSize: 40 }));
page.panel('From a font file in text: 56789', centred('56789', { fontFamily: 'TextDigits', fontSize: 40 }));
