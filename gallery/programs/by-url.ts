import { Assets, Sprite, type Texture } from 'pixi.js';
import { label, Page, startApp } from '../page';

/** The address of a copy of assets/, ending in a slash. The build sets it, and it is empty if there is none. */
declare const GALLERY_URL: string;

const NEEDS =
  'This program needs a server.\n\nPut bird.png and poem.json from dist/assets/ on an HTTPS server, and build the ' +
  "gallery with GALLERY_URL set to that folder's address.\n\nOn a phone, its domain must be among the game's request " +
  'and downloadFile domains, or debugging must be on.';

const app = await startApp();
const page = new Page(app, 'Assets by URL');
const paragraph = { fontSize: 15, wordWrap: true, wordWrapWidth: 310, breakWords: true };

if (GALLERY_URL) {
  try {
    const texture = await Assets.load<Texture>(`${GALLERY_URL}bird.png`);
    const poem = await Assets.load<{ english: string }>(`${GALLERY_URL}poem.json`);
    page.widePanel(1, 'A swallow, from the server', new Sprite({ texture, anchor: 0.5 }));
    page.widePanel(1, 'A line about birds, from the server', label(poem.english, paragraph));
  } catch (error) {
    page.widePanel(3, 'Loading failed.', label(`${NEEDS}\n\n${error}`, paragraph));
  }
} else {
  page.widePanel(3, 'Nothing was tried.', label(NEEDS, paragraph));
}
