import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DIST } from '../../scripts/lib/paths.mjs';
import { DEVICES } from '../../scripts/simulator/devices';
import { expectNoProblems, linesOn, useLab } from '../support/lab';

const lab = useLab();
const run = flightOf('classic', 31, 1);

/** No game can be played without these. */
const ESSENTIAL = ['createCanvas', 'createImage', 'onTouchStart', 'onTouchEnd'];
/** Read from the package, so a call that is added later is tried too. */
const scripts = ['game.js', 'pixi.js', 'open-data/index.js'].map((path) => readFileSync(join(DIST, path), 'utf8'));
const OPTIONAL = [...new Set(scripts.join().match(/(?<=\bwx\.)\w+/g))].filter((name) => !ESSENTIAL.includes(name));

/** A PC has the most calls, and this is the size that the game assumes when it cannot ask. */
const DEVICE = { ...DEVICES.pc, width: 375, height: 667 };

/** Goes everywhere that calls the host. */
async function tour(troubles) {
  const phone = await lab().phone({
    device: DEVICE,
    language: 'zh_CN',
    hasConsented: true,
    ...troubles,
  });
  if (troubles.missing?.includes('getOpenDataContext')) {
    expect(await linesOn(phone)).not.toContain('排行');
  } else {
    await phone.press('icon/ranking');
    if ((await linesOn(phone)).includes('被超过时提醒我')) await phone.press('被超过时提醒我');
    await phone.press('icon/group');
    await phone.press('icon/back');
  }
  await phone.play(run);
  await phone.press('icon/share');
  await phone.happen(...['hide', 'show', 'memoryWarning', 'updateReady'].map((type) => ({ type })), {
    type: 'menuShare',
    target: 'moments',
  });
  await phone.step(100);
  expect(await linesOn(phone)).toContain('最佳 1');
  await expectNoProblems(phone);
}

test('the package makes over forty optional calls', () => {
  expect(OPTIONAL.length).toBeGreaterThan(40);
});

// Two faults a launch halve the launches, and every call still takes its turn at each.
const TURNS = OPTIONAL.map((name, index) => [name, OPTIONAL[(index + 7) % OPTIONAL.length]]);

test.each(TURNS)('it plays with wx.%s missing and wx.%s failing', (missing, failing) =>
  tour({ missing: [missing], failing: [failing] }),
);

test('it plays on base library 2.18', () => tour({ faults: ['oldLibrary'] }));

test('it plays with all of them missing, or all failing', async () => {
  await tour({ missing: OPTIONAL });
  await tour({ failing: OPTIONAL });
});
