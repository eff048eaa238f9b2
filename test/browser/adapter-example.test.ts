import { execFileSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { Lab } from '../../scripts/simulator/driver/lab';
import { countColour, expectNoProblems } from '../support/lab';
import { blueSquare, filesIn } from '../support/readme-example';
import { folderWith } from '../support/temporary';

/** Builds the example in the adapter's README in a project of its own, with `edit` made to its program. */
async function openExample(edit = (program) => program) {
  const files = filesIn('adapter/README.md');
  const project = folderWith({ ...files, 'game.ts': edit(files['game.ts']), 'sprite.png': await blueSquare() });
  cpSync(join(ROOT, 'adapter'), join(project, 'adapter'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(project, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['build.mjs'], { cwd: project });

  const lab = await Lab.open(join(project, 'dist'));
  onTestFinished(() => lab.close());
  return lab;
}

test("the example in the adapter's README draws, and follows a touch", async () => {
  const lab = await openExample();
  for (const device of ['android', 'small', 'devtools']) {
    const phone = await lab.phone({ device });
    await phone.happen(...phone.tapAt(100, 200));
    const blue = await countColour(await phone.screenshot(), 0x0000ff);
    const [{ left, top, right, bottom }] = await phone.quads();
    expect([(left + right) / 2, (top + bottom) / 2].map(Math.round)).toEqual([100, 200]);
    expect(blue / (40 * phone.shape.pixelRatio) ** 2).toBeCloseTo(1, 1);
    await expectNoProblems(phone);
  }
});

test('an AnimatedSprite plays beside it, and stopping that stops nothing else', async () => {
  const addition = `
    const animated = app.stage.addChild(new AnimatedSprite([texture, texture, texture]));
    animated.onFrameChange = () => animated.x++;
    animated.play();
    wx.onTouchEnd(() => animated.stop());
    app.ticker.start();`;
  const lab = await openExample((program) =>
    program.replace('{ Sprite,', '{ AnimatedSprite, Sprite,').replace('app.ticker.start();', addition),
  );
  const phone = await lab.phone();
  async function whatMoves() {
    await phone.step(2);
    const before = await phone.quads();
    await phone.step(10);
    return (await phone.quads()).map(({ left }, index) => left !== before[index].left);
  }
  expect(await whatMoves()).toEqual([true, true]);
  await phone.tap();
  expect(await whatMoves()).toEqual([true, false]);
  await expectNoProblems(phone);
});
