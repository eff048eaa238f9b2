import '@pixi/sound';
import type { Sound } from '@pixi/sound';
import { Assets, Graphics } from 'pixi.js';
import { Colour, label, Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, '@pixi/sound');
const chime = await Assets.load<Sound>('assets/chime.wav');
const tune = await Assets.load<Sound>('assets/tune.mp3');

function addButton(caption: string, play: () => void): void {
  let plays = 0;
  const words = label('Play', { fontSize: 18, fill: Colour.paper });
  const disc = new Graphics({ eventMode: 'static' }).circle(0, 0, 52).fill(Colour.jade);
  disc.on('pointertap', () => {
    play();
    words.text = `Played ${++plays}`;
  });
  page.panel(caption, disc, words);
}

addButton('WAV: one chime', () => chime.play());
addButton('MP3: three rising notes', () => tune.play());
addButton('The chime, an octave higher', () => chime.play({ speed: 2 }));
addButton('The chime, much softer', () => chime.play({ volume: 0.2 }));
page.widePanel(1, 'The chime lasts 0.8 s.', label(`${chime.duration.toFixed(1)} s`, { fontSize: 30 }));
