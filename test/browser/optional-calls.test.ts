import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIST } from '../../scripts/lib/paths.mjs';
import { flightOf } from '../../scripts/simulator/scenes';
import { expectNoProblems, linesOn, useLab } from '../support/lab';

const lab = useLab();
const run = flightOf('classic', 31, 1);

/** No game can be played without these. */
const ESSENTIAL = ['createCanvas', 'createImage', 'onTouchStart', 'onTouchEnd'];
/** Read from the package, so a call that is added later is tried too. */
const scripts = ['game.js', 'pixi.js', 'open-data/index.js'].map((path) => readFileSync(join(DIST, path), 'utf8'));
const OPTIONAL = [...new Set(scripts.join().match(/(?<=\bwx\.)\w+/g))].filter((name) => !ESSENTIAL.includes(name));

/** Goes everywhere that calls the host. */
async function tour(troubles) {
  const phone = await lab().phone({ device: 'pc', hasConsented: true, ...troubles });
  await phone.press('icon/ranking');
  await phone.press('icon/group');
  await phone.press('icon/back');
  await phone.play(run);
  await phone.press('icon/share');
  await phone.happen(...['hide', 'show', 'memoryWarning', 'updateReady'].map((type) => ({ type })), {
    type: 'menuShare',
    target: 'moments',
  });
  await phone.step(100);
  expect(await linesOn(phone)).toContain('Best 1');
  await expectNoProblems(phone);
}

test('the package makes some forty optional calls', () => {
  expect(OPTIONAL.length).toBeGreaterThan(40);
});

test.each(OPTIONAL)('it plays with wx.%s missing, and with it failing', async (name) => {
  await tour({ missing: [name] });
  await tour({ failing: [name] });
});

test('it plays on base library 2.18', () => tour({ faults: ['oldLibrary'] }));

test('it plays with all of them missing, or all failing', async () => {
  // One way to learn the window's size must be left, or taps would land elsewhere.
  const names = OPTIONAL.filter((name) => !['getWindowInfo', 'getAppBaseInfo'].includes(name));
  await tour({ missing: names });
  await tour({ failing: names });
});
