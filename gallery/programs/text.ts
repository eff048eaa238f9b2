import { Assets, FillGradient } from 'pixi.js';
import { Colour, label, Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Text');
await Assets.load({ src: 'assets/brush.ttf', data: { family: 'Brush' } });
const poem = await Assets.load<{ english: string; chinese: string }>('assets/poem.json');
const large = { fontSize: 40, fontWeight: 'bold' } as const;

page.panel('Wrapped, and set to the left', label(poem.english, { wordWrap: true, wordWrapWidth: 130, align: 'left' }));
page.panel(
  'Gold, with a dark outline',
  label('Gold', { ...large, fill: Colour.gold, stroke: { color: Colour.ink, width: 6, join: 'round' } }),
);
page.panel(
  'A soft shadow, below and to the right',
  label('Lift', {
    ...large,
    fill: Colour.vermilion,
    dropShadow: { color: Colour.ink, alpha: 0.6, blur: 4, distance: 6 },
  }),
);

const sunset = new FillGradient({
  end: { x: 0, y: 1 },
  colorStops: [
    { offset: 0.2, color: Colour.gold },
    { offset: 0.8, color: Colour.vermilion },
  ],
});
page.panel('Gold at the top, red at the foot', label('Dusk', { ...large, fill: sunset }));
page.panel(
  'Two rows of Chinese, in a loaded font',
  label(poem.chinese, { fontFamily: 'Brush', fontSize: 26, wordWrap: true, wordWrapWidth: 140, breakWords: true }),
);
page.panel(
  "Spaced italics, in the system's font",
  label('jolly\n点点鸟', { fontSize: 28, fontStyle: 'italic', letterSpacing: 6, fill: Colour.jade, padding: 6 }),
);
