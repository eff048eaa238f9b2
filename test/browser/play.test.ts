import { describe, expect, test } from 'vitest';
import { STRETCHES } from '../../scripts/bench/flights';
import { flightCosts } from '../../scripts/bench/measures';
import { flightOf } from '../../scripts/fairness/sample-run';
import { expectNoProblems, linesOn, namesOn, useLab } from '../support/lab';
import { scoreTen, TEN } from '../support/score-ten';

const lab = useLab();

test.each(['android', 'iphone', 'pc', 'devtools'])(
  'on %s, an autopilot scores 10, crashes, restarts, and finds its best after a relaunch',
  async (device) => {
    const phone = await lab().phone({ device });
    await scoreTen(phone);

    await phone.play(flightOf('classic', 32, 2));
    await phone.step(30);
    expect(await linesOn(phone)).toEqual(expect.arrayContaining(['2', 'Best 10']));
    await expectNoProblems(phone);

    await phone.relaunch();
    expect(await linesOn(phone)).toContain('Best 10');
    await expectNoProblems(phone);
  },
);

test('a run sounds its flaps, a tune of points, the crash and the medal, over quiet music that is timed ahead', async () => {
  const phone = await lab().phone();
  await phone.play(TEN);
  await phone.step(30);
  const { sounds, calls } = await phone.report();
  const played = (name) => sounds.filter(({ path }) => path.includes(name));
  expect(['flap', 'point', 'crash'].map((name) => played(name).length)).toEqual([TEN.flaps.length, 10, 1]);
  expect(played('medal').length + played('record').length).toBeGreaterThan(0);
  expect(played('zither').length).toBeGreaterThan(10);
  expect(played('zither').filter(({ gain, askedAt, startsAt }) => gain > 0.2 || startsAt <= askedAt)).toEqual([]);
  // High or low, a note is heard on the beat once its file's opening silence has passed.
  const beats = played('zither').map(({ startsAt, rate }) => (startsAt + 0.069 / rate) / 0.36);
  expect(Math.max(...beats.map((beat) => Math.abs(beat - beats[0] - Math.round(beat - beats[0]))))).toBeLessThan(0.04);
  expect(new Set(played('point').map(({ rate }) => rate)).size).toBe(6);
  expect(calls.filter((call) => call === 'vibrateShort')).toHaveLength(2);
});

test('the language can be changed, and the settings outlast a relaunch', async () => {
  const phone = await lab().phone({ language: 'zh_CN' });
  await phone.press('icon/settings');
  await phone.press('English');
  expect(await linesOn(phone)).toContain('Reduced motion');
  await phone.relaunch();
  expect(await linesOn(phone)).toContain('Levels');
});

test("the release build ignores the development build's switches", async () => {
  expect(await namesOn(await lab().phone({ query: { screen: 'settings', hitboxes: '1' } }))).toEqual(
    await namesOn(await lab().phone()),
  );
});

describe('budgets', () => {
  test.each(Object.keys(STRETCHES))('%s has one draw a frame, no uploads, and little garbage', async (name) => {
    const cost = await flightCosts(lab(), STRETCHES[name]);
    expect([cost.drawsPerFrame, cost.uploads]).toEqual([1, 0]);
    expect(cost.textureBytes).toBeLessThan(24e6);
    // How much is made depends on the engine's compilers, so this catches only a doubling; the benchmark has the figure.
    expect(cost.garbagePerFrame).toBeLessThan(4000);
  });

  test('no sound is loaded before the first screen is drawn', async () => {
    const { counts, calls } = await (await lab().phone({ launchFrames: 3 })).report();
    expect([counts.draws > 0, counts.audioContexts, calls.includes('getOpenDataContext')]).toEqual([true, 0, false]);
  });

  test('a paused game and a menu draw two frames a second', async () => {
    const phone = await lab().phone();
    const drawsInFiveSeconds = async () => {
      const before = (await phone.report()).counts.draws;
      await phone.step(300);
      return (await phone.report()).counts.draws - before;
    };
    await phone.press('icon/settings');
    expect(await drawsInFiveSeconds()).toBeLessThanOrEqual(10);
    await phone.press('icon/back');
    await phone.fly(TEN, 0, 100);
    await phone.press('icon/pause');
    expect(await drawsInFiveSeconds()).toBeLessThanOrEqual(10);
  });
});
