// Each program of the gallery must draw on WeChat what it draws in a browser. To compare one:
//   npx vitest run --project browser test/browser/gallery.test.ts -t "^text "
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import pixelmatch from 'pixelmatch';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { PROGRAMS } from '../../gallery/catalogue';
import { replacePackage, writeFiles } from '../../scripts/build/package-files';
import { bundleProgram, galleryFiles } from '../../scripts/gallery/build';
import { TRIALS, WINDOW } from '../../scripts/gallery/trials';
import { WebPage } from '../../scripts/gallery/web-page';
import { serveToBrowser } from '../../scripts/gallery/web-server';
import { GENERATED, OUT, ROOT } from '../../scripts/lib/paths.mjs';
import { DEVICES } from '../../scripts/simulator/devices';
import { GL_FAULTS } from '../../scripts/simulator/faults';
import { Colour } from '../../src/ui/colours';
import { countColour, expectNoProblems, useLab } from '../support/lab';

const PACKAGE = join(GENERATED, 'gallery-program');
/** Only pretended, to the browser and to the simulator. */
const REMOTE = 'https://gallery.invalid/';
/** A whole number, so that a clock that counts in ms agrees with one that counts finer. */
const FRAME = { frameMs: 20 };
const LAUNCH_FRAMES = 2;
/** Fewer than one letter of a caption has. */
const MOST_PIXELS_DIFFERENT = 12;

/** How far two colours may be apart, of 1. With no `highp`, each texture is read a little off its place. */
const THRESHOLDS = { usual: 0.05, noHighp: 0.15 };

const thresholdOn = ({ faults = [] }) => (faults.includes('noHighp') ? THRESHOLDS.noHighp : THRESHOLDS.usual);
const inWindow = (device) => ({ ...DEVICES[device], ...WINDOW });
const HOSTS = {
  'Android with every GL fault': { device: inWindow('android'), faults: GL_FAULTS },
  DevTools: { device: inWindow('devtools') },
  'a PC': { device: inWindow('pc'), faults: GL_FAULTS },
  'Android with no WebGL': { device: inWindow('android'), faults: ['noWebGl'] },
};

// Or else Chromium smooths the edges of a 2D canvas in one way for a page, and in another for the simulator.
const lab = useLab(PACKAGE, ['--disable-accelerated-2d-canvas', '--disable-2d-canvas-clip-aa']);
const files = await galleryFiles();
const remoteFiles = new Map(['bird.png', 'poem.json'].map((name) => [REMOTE + name, files.get(`assets/${name}`)]));
const server = await serveToBrowser(files);
const webPages = {};
replacePackage(files, PACKAGE);
afterAll(() => server.close());

/** The first picture, and one after each input. `player` is a web page or a phone. */
async function picturesOf(player, { inputs = [] }) {
  const pictures = [];
  for (const input of [[], ...inputs]) {
    for (const action of input) {
      if (action === 'relaunch') await player.relaunch();
      else if (typeof action === 'number') await player.step(action, FRAME);
      else await player.happen(action);
    }
    await player.step(1, FRAME);
    pictures.push(await player.screenshot());
  }
  return pictures;
}

async function browsersPictures(trial, options) {
  const device = trial.needsPc ? 'pc' : 'android';
  if (!webPages[device]) {
    webPages[device] = await WebPage.open(lab().browser, inWindow(device), server.url);
    await webPages[device].pretendServer(REMOTE, remoteFiles);
  }
  const page = webPages[device];
  await page.launch(options);
  const pictures = await picturesOf(page, trial);
  expect(page.problems).toEqual([]);
  return pictures;
}

const launch = (host) =>
  lab().phone({
    ...host,
    paintsEveryFrame: true,
    remoteFiles: Object.fromEntries(remoteFiles),
    launchFrames: LAUNCH_FRAMES,
  });

/** Counts the pixels that differ, edges included, and marks them in a third picture. */
async function compare(a, b, threshold) {
  const [first, second] = await Promise.all(
    [a, b].map((png) => sharp(png).ensureAlpha().raw().toBuffer({ resolveWithObject: true })),
  );
  const { width, height } = first.info;
  if (second.info.width !== width || second.info.height !== height) return { count: Infinity };
  const marks = Buffer.alloc(first.data.length);
  const count = pixelmatch(first.data, second.data, marks, width, height, { threshold, includeAA: true });
  return { count, marked: sharp(marks, { raw: { width, height, channels: 4 } }) };
}

async function expectAlike(actual, expected, threshold, name) {
  const { count, marked } = await compare(actual, expected, threshold);
  const stem = `gallery/${name.replaceAll(' ', '-')}`;
  if (count > MOST_PIXELS_DIFFERENT) {
    const pictures = { browser: expected, wechat: actual, ...(marked && { diff: await marked.png().toBuffer() }) };
    writeFiles(new Map(Object.entries(pictures).map(([side, png]) => [`${stem}.${side}.png`, png])), OUT);
  }
  expect.soft(count, `pixels that differ, in out/${stem}.*.png`).toBeLessThanOrEqual(MOST_PIXELS_DIFFERENT);
}

/** Two blank pictures would be alike, and so would two programs that both ignored their input. */
async function expectEventful(pictures) {
  expect(await countColour(pictures[0], Colour.paper), "pixels of the panels' paper").toBeGreaterThan(10_000);
  expect(await countColour(pictures[0], Colour.ink), "pixels of the words' ink").toBeGreaterThan(200);
  for (const [index, picture] of pictures.slice(1).entries()) {
    const { count } = await compare(picture, pictures[index], THRESHOLDS.noHighp);
    expect(count, `pixels changed by input ${index + 1}`).toBeGreaterThan(4 * MOST_PIXELS_DIFFERENT);
  }
}

test('every program is in the menu, and is compared', () => {
  const names = readdirSync(join(ROOT, 'gallery/programs'))
    .flatMap((file) => /^(\w.*)\.ts$/.exec(file)?.[1] ?? [])
    .sort();
  expect([Object.keys(PROGRAMS).sort(), Object.keys(TRIALS).sort()]).toEqual([names, names]);
});

describe.each(Object.entries(TRIALS))('%s', (name, trial) => {
  const references = new Map();
  function reference(hasWebGl) {
    if (!references.has(hasWebGl)) references.set(hasWebGl, browsersPictures(trial, { hasWebGl }));
    return references.get(hasWebGl);
  }

  beforeAll(async () => {
    const [forBrowser, forWeChat] = await Promise.all(
      ['browser', 'wechat'].map((target) => bundleProgram(`programs/${name}.ts`, target, REMOTE)),
    );
    files.set('program.js', forBrowser);
    writeFiles(new Map([['game.js', forWeChat]]), PACKAGE);
    // The simulator's page reads the package once.
    await lab().page.reload();
  });

  const hosts = trial.needsPc
    ? ['a PC']
    : ['Android with every GL fault', 'DevTools', ...(trial.needsWebGl ? [] : ['Android with no WebGL'])];

  test.each(hosts)('looks as in a browser, on %s', async (host) => {
    const phone = launch(HOSTS[host]);
    const [expected, actual] = await Promise.allSettled([
      reference(!HOSTS[host].faults?.includes('noWebGl')),
      phone.then((launched) => picturesOf(launched, trial)),
    ]);
    // What the simulator saw explains more than a missing picture does.
    const { problems, sounds } = await (await phone).report();
    expect.soft(problems, problems.join('\n')).toEqual([]);
    for (const { status, reason } of [expected, actual]) if (status === 'rejected') throw reason;

    for (const [index, picture] of actual.value.entries())
      await expectAlike(picture, expected.value[index], thresholdOn(HOSTS[host]), `${name} on ${host} ${index}`);
    await expectEventful(expected.value);
    if (trial.sounds) expect(sounds).toHaveLength(trial.sounds);
  });

  if (name === 'text') {
    test("lies within a pixel or two of where a browser's own text metrics put it", async () => {
      const [expected] = await browsersPictures(trial, { hasWebGl: true, hasOwnTextMetrics: true });
      const [actual] = await picturesOf(await launch(HOSTS.DevTools), trial);
      const blurred = (png) => sharp(png).blur(3).toBuffer();
      await expectAlike(await blurred(actual), await blurred(expected), 0.2, 'text blurred');
    });
  }

  if (!trial.losesContext) return;
  test('comes back from a lost context', async () => {
    const phone = await launch(HOSTS['Android with every GL fault']);
    await phone.happen({ type: 'hide' }, { type: 'loseContext' }, { type: 'restoreContext' }, { type: 'show' });
    await phone.step(2, FRAME);
    await expectAlike(
      await phone.screenshot(),
      (await reference(true))[0],
      THRESHOLDS.noHighp,
      `${name} after a lost context`,
    );
    await expectNoProblems(phone);
  });
});
