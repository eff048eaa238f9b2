import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { GL_FAULTS } from '../../scripts/simulator/faults';
import { Colour } from '../../src/ui/colours';
import { UNTRIMMED_PACKAGE } from '../support/build-packages';
import { callsOf, countColour, difference, expectNoProblems, linesOn, namesOn, useLab } from '../support/lab';

const lab = useLab();
const run = flightOf('classic', 31, 4);
/** Those that must not change one pixel. The others have tests of their own. */
const UNSEEN_FAULTS = GL_FAULTS.filter((fault) => !['noHighp', 'bufferDropped', 'hiddenUploadDropped'].includes(fault));
const dialogsOn = async (phone) => (await phone.host()).dialogs.map(({ text }) => text);

async function midFlight(options = {}, where = lab) {
  const phone = await where().phone({ device: 'small', ...options });
  await phone.fly(run, 0, 400);
  return phone;
}

describe('the picture is the same', () => {
  const untrimmed = useLab(UNTRIMMED_PACKAGE);
  let plain: Buffer;
  beforeAll(async () => {
    plain = await (await midFlight()).screenshot();
  });

  test.each([...UNSEEN_FAULTS.map((fault) => [fault]), UNSEEN_FAULTS].map((faults) => ({ faults })))(
    'with $faults',
    async ({ faults }) => {
      const phone = await midFlight({ faults });
      expect(await difference(await phone.screenshot(), plain)).toBe(0);
      await expectNoProblems(phone);
    },
  );

  test('on Pixi as it comes, untrimmed', async () => {
    const phone = await midFlight({}, untrimmed);
    expect(await difference(await phone.screenshot(), plain)).toBe(0);
    await expectNoProblems(phone);
  });
});

describe('the sky', () => {
  /** How many colours there are down the left edge of the title's sky: the median of some columns, to miss the clouds. */
  async function shadesOn(options) {
    const phone = await lab().phone({ device: 'small', ...options });
    const { data, info } = await sharp(await phone.screenshot())
      .raw()
      .toBuffer({ resolveWithObject: true });
    await expectNoProblems(phone);
    expect(await namesOn(phone)).toContain('logo/branch');
    const shades = [0.01, 0.03, 0.05, 0.97, 0.99].map((across) => {
      const at = (row) => (row * info.width + Math.floor(across * info.width)) * info.channels;
      return new Set(Array.from({ length: info.height * 0.3 }, (_, row) => data.readUIntBE(at(row), 3))).size;
    });
    return shades.sort((a, b) => a - b)[2];
  }

  test('is smooth on a phone, where mediump has 16 bits', async () => {
    expect(await shadesOn({})).toBeGreaterThan(45);
  });

  test('is still drawn, in stripes, on a GPU with no highp', async () => {
    expect(await shadesOn({ faults: ['noHighp'] })).toSatisfy((shades) => shades > 1 && shades < 45);
  });
});

test('with no WebGL, a native dialog says so', async () => {
  const phone = await lab().phone({ faults: ['noWebGl'] });
  expect([await dialogsOn(phone), (await phone.report()).problems]).toEqual([[expect.stringContaining('WebGL')], []]);
});

describe('a context lost with no event', () => {
  const [hide, show, lose, restore] = ['hide', 'show', 'loseContext', 'restoreContext'].map((type) => ({ type }));

  test('and restored between two frames of the pause is redrawn within a second', async () => {
    const phone = await midFlight({});
    await phone.happen(hide, show);
    await phone.step(20);
    const before = await phone.screenshot();
    await phone.happen(lose, restore);
    await phone.step(62);
    expect(await difference(before, await phone.screenshot())).toBe(0);
  });

  test.each([
    ['in the background', [[hide, lose, restore, show]], []],
    [
      'twice, on a phone with every GL fault',
      [
        [hide, lose, restore, show],
        [hide, lose, restore, show],
      ],
      UNSEEN_FAULTS,
    ],
    ['and restored a moment after the return', [[hide, lose, show], [restore]], []],
    ['in the foreground', [[lose], [restore]], []],
  ])('%s is redrawn, paused where it was', async (_, stages, faults) => {
    const pictures = [];
    for (const happenings of [[[hide, show]], stages]) {
      const phone = await midFlight({ faults });
      for (const stage of happenings) {
        await phone.happen(...stage);
        await phone.step(20);
      }
      pictures.push(await phone.screenshot());
      await expectNoProblems(phone);
    }
    expect(await difference(...pictures)).toBe(0);
  });

  test('while the first sheet loads is drawn on once it is back', async () => {
    const phone = await lab().phone({ faults: ['imageSlow'] });
    await phone.happen(hide, lose, show);
    await phone.wait(6000);
    await phone.step(5);
    await phone.happen(restore);
    await phone.step(20);
    expect(await countColour(await phone.screenshot(), Colour.vermilion)).toBeGreaterThan(1000);
    await expectNoProblems(phone);
  });

  test('that stays lost offers a restart, with the run saved', async () => {
    const phone = await midFlight();
    await phone.happen(hide, lose, show);
    await phone.step(200);
    expect([await dialogsOn(phone), (await phone.stored()).best.classic]).toEqual([
      [expect.stringContaining('Restart')],
      2,
    ]);
    await phone.answer(true);
    expect((await phone.host()).restarts).toBe(1);
    await expectNoProblems(phone);
  });
});

describe('an image that', () => {
  test('fails once is tried again', async () => {
    const phone = await lab().phone({ faults: ['imageFailsOnce'], launchFrames: 30 });
    expect([await dialogsOn(phone), await namesOn(phone)]).toEqual([[], expect.arrayContaining(['logo/branch'])]);
  });

  test.each(['imageFailsAlways', 'imageSilent'])(
    'does not come (%s) is tried thrice, then a dialog offers another try',
    async (fault) => {
      const phone = await lab().phone({ faults: [fault] });
      await phone.wait(30_000);
      expect([await callsOf(phone, 'createImage'), await dialogsOn(phone), (await phone.host()).spinner]).toEqual([
        3,
        [expect.stringContaining('try again')],
        undefined,
      ]);
      await phone.happen({ type: 'troubles', troubles: {} });
      await phone.answer(true);
      await phone.play(run);
      expect([(await phone.stored()).best.classic, (await phone.host()).spinner]).toEqual([4, undefined]);
      await expectNoProblems(phone);
    },
  );

  test('is slow has a spinner until it comes', async () => {
    const phone = await lab().phone({ faults: ['imageSlow'], launchFrames: 60 });
    expect((await phone.host()).spinner).toBe('Loading');
    await phone.step(320);
    expect([(await phone.host()).spinner, await namesOn(phone)]).toEqual([
      undefined,
      expect.arrayContaining(['logo/branch']),
    ]);
  });
});

describe('an unexpected error', () => {
  test('in a frame is logged, and the player is back at the title with the run saved', async () => {
    const phone = await midFlight();
    await phone.happen({ type: 'troubles', troubles: { faults: ['drawThrows'] } });
    await phone.step(1);
    await phone.happen({ type: 'troubles', troubles: {} });
    await phone.step(30);
    expect(await linesOn(phone)).toEqual(expect.arrayContaining(['Best 2', 'Something went wrong. Back to the start']));
    expect(await phone.report()).toMatchObject({
      problems: [],
      realtimeLog: [expect.stringContaining('simulated fault')],
    });
    await phone.play(run);
    expect((await phone.stored()).best.classic).toBe(4);
  });

  test('in every frame is logged five times a minute, and a restart is offered until it is taken', async () => {
    const phone = await midFlight();
    await phone.happen({ type: 'troubles', troubles: { faults: ['drawThrows'] } });
    await phone.step(900);
    expect([(await phone.report()).realtimeLog.length, await dialogsOn(phone)]).toEqual([
      5,
      [expect.stringContaining('Restart')],
    ]);
    await phone.answer(false);
    expect(await dialogsOn(phone)).toEqual([]);
    await phone.step(320);
    expect(await dialogsOn(phone)).toHaveLength(1);
  });

  test('from elsewhere is logged, and pauses the run', async () => {
    const phone = await midFlight();
    await phone.happen({ type: 'strayError' });
    await phone.step(20);
    expect([(await phone.report()).realtimeLog.length, await linesOn(phone)]).toEqual([
      1,
      expect.arrayContaining(['Paused', 'Home']),
    ]);
  });
});
