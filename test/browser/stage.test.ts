import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { DIST } from '../../scripts/lib/paths.mjs';
import { Lab } from '../../scripts/simulator/driver/lab';
import { countColour, expectNoProblems } from '../support/lab';
import { folderWith } from '../support/temporary';

/** A blue square in a batch. A touch puts a smaller red one on the stage or takes it off, and moves the stage. */
const PROGRAM = `
  const { Container, CulledBatch, Sprite, Texture, WxApplication, WxSource } = require('./pixi.js');
  const image = wx.createImage();
  image.onload = async () => {
    const app = new WxApplication();
    await app.init();
    const { windowWidth, windowHeight, pixelRatio } = wx.getWindowInfo();
    app.renderer.resize(windowWidth, windowHeight, pixelRatio);
    const texture = new Texture({ source: new WxSource(image) });
    const blue = new Sprite({ texture, tint: 0x0000ff, x: 100, y: 200 });
    const red = new Sprite({ texture, tint: 0xff0000, y: 200, scale: 0.5 });
    const batch = new CulledBatch(new Container({ children: [blue] }));
    wx.onTouchStart(() => {
      app.stage.x += 100;
      if (red.parent) red.removeFromParent();
      else app.stage.addChild(red);
    });
    app.ticker.add(() => app.render(batch));
    app.ticker.start();
  };
  image.src = 'white.png';`;

test("on the release's trimmed Pixi, the stage is drawn over the batch, and costs no draw while it is empty", async () => {
  const white = sharp({ create: { width: 40, height: 40, channels: 4, background: '#ffffff' } }).png();
  const files = { 'game.js': PROGRAM, 'game.json': '{}', 'pixi.js': readFileSync(join(DIST, 'pixi.js')) };
  const lab = await Lab.open(folderWith({ ...files, 'white.png': await white.toBuffer() }));
  onTestFinished(() => lab.close());
  const phone = await lab.phone({ device: 'small' });

  /** Draws in a frame, and the blue and the red that show, in quarters of the blue square. */
  async function seen() {
    await phone.step(3);
    const before = (await phone.report()).counts.draws;
    await phone.step(1);
    const draws = (await phone.report()).counts.draws - before;
    const picture = await phone.screenshot();
    const quarters = async (colour) =>
      Math.round((await countColour(picture, colour)) / (20 * phone.shape.pixelRatio) ** 2);
    return [draws, await quarters(0x0000ff), await quarters(0xff0000)];
  }
  expect(await seen()).toEqual([1, 4, 0]);
  for (const expected of [
    [2, 3, 1],
    [1, 4, 0],
    [2, 4, 1],
  ]) {
    await phone.tap();
    expect(await seen()).toEqual(expected);
  }
  await expectNoProblems(phone);
});
