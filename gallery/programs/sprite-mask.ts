import { Assets, Sprite, type Texture } from 'pixi.js';
import { Page, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Sprite masks');
const centred = async (path: string, scale: number): Promise<Sprite> =>
  new Sprite({ texture: await Assets.load<Texture>(path), anchor: 0.5, scale });

for (const [caption, path, inverse] of [
  ['Hills in the shape of a blossom', 'assets/blossom.png', false],
  ['Hills that fade away in a circle', 'assets/glow.png', false],
  ['Inverse: hills with a blossom cut out', 'assets/blossom.png', true],
] as const) {
  const hills = await centred('assets/hills.jpg', 1.1);
  const mask = await centred(path, 1.7);
  hills.setMask({ mask, inverse });
  page.widePanel(1, caption, hills, mask);
}
