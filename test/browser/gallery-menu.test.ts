import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildGallery, readGalleryUrl } from '../../scripts/gallery/build';
import { GENERATED } from '../../scripts/lib/paths.mjs';
import { DEVICES } from '../../scripts/simulator/devices';
import { GL_FAULTS } from '../../scripts/simulator/faults';
import { Colour } from '../../src/ui/colours';
import { countColour, difference, expectNoProblems, useLab } from '../support/lab';

const PACKAGE = join(GENERATED, 'gallery-menu');
/** A window of the page's own size, so that these places are the page's. */
const DEVICE = { ...DEVICES.android, height: 640, pixelRatio: 1 };
const BUTTONS = { assets: [292, 168], 'by-url': [180, 217], 'pixi-filters': [292, 560], back: [40, 68] };

await buildGallery(PACKAGE, '');
const lab = useLab(PACKAGE);
const openMenu = (options = {}) =>
  lab().phone({ device: DEVICE, faults: GL_FAULTS, paintsEveryFrame: true, launchFrames: 3, ...options });

/** Presses a button that asks WeChat for a restart, and restarts as WeChat would. */
async function follow(phone, button, changes = {}) {
  await phone.happen(...phone.tapAt(...BUTTONS[button]));
  await phone.step(2);
  expect((await phone.host()).restarts).toBe(1);
  await phone.relaunch(changes);
}

const dialogsOf = async (phone) => (await phone.host()).dialogs.map(({ text }) => text);

test('the menu opens a program, and its button leads back', async () => {
  const phone = await openMenu();
  const menu = await phone.screenshot();
  expect(await countColour(menu, Colour.jade)).toBeGreaterThan(50_000);

  await follow(phone, 'pixi-filters');
  const program = await phone.screenshot();
  expect(await difference(program, menu)).toBeGreaterThan(0.3);
  expect(await countColour(program, Colour.vermilion)).toBeGreaterThan(1000);
  expect(await dialogsOf(phone)).toEqual([]);
  await expectNoProblems(phone);

  await follow(phone, 'back');
  expect(await difference(await phone.screenshot(), menu)).toBe(0);
});

test('a program that fails says so, and can still be left', async () => {
  const phone = await openMenu();
  await follow(phone, 'assets', { faults: ['imageFailsAlways'] });
  expect(await dialogsOf(phone)).toEqual([expect.stringMatching(/assets failed[\s\S]*bird\.png/)]);
  await phone.answer(true);
  await follow(phone, 'back');
});

test('where WeChat cannot restart a game, the person is asked to', async () => {
  const phone = await openMenu({ missing: ['restartMiniProgram'] });
  await phone.happen(...phone.tapAt(...BUTTONS.assets));
  await phone.step(2);
  expect(await dialogsOf(phone)).toEqual([expect.stringContaining('open it again')]);
});

test('with no address, the by-url program asks for nothing, and writes what it needs', async () => {
  const phone = await openMenu();
  await follow(phone, 'by-url');
  const picture = await phone.screenshot();
  expect(await countColour(picture, Colour.ink)).toBeGreaterThan(2000);
  expect(await countColour(picture, Colour.jade)).toBe(0);
  expect((await phone.report()).calls.join(' ')).not.toMatch(/request|downloadFile|createImage/);
  await expectNoProblems(phone);
});

test('GALLERY_URL must be an HTTPS folder', () => {
  expect(['', 'https://a.invalid/b', 'https://a.invalid/'].map((text) => readGalleryUrl(text))).toEqual([
    '',
    'https://a.invalid/b/',
    'https://a.invalid/',
  ]);
  for (const text of ['http://a.invalid/', 'a.invalid', 'https://a.invalid/?b', 'https://[/'])
    expect(() => readGalleryUrl(text)).toThrow('GALLERY_URL must be');
});
