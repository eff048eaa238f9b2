import { Assets, MeshPlane, type Texture } from 'pixi.js';
import { Page, placed, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'A large mesh');
const texture = await Assets.load<Texture>('assets/hills.jpg');

// A 16-bit index reaches 65,536 vertices. The last tenth of these rows lies beyond that.
const plane = new MeshPlane({ texture, verticesX: 270, verticesY: 270, scale: 2.2 });
page.widePanel(
  2,
  '72,900 vertices: the whole picture, down to the river at its foot, with no streaks',
  placed(-154, -110, plane),
);
