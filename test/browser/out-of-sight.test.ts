import { describe, expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { callsOf, difference, expectNoProblems, linesOn, useLab } from '../support/lab';

const lab = useLab();
const run = flightOf('classic', 31, 1);
const happenings = (types) => types.map((type) => ({ type }));
const notes = async (phone) => (await phone.report()).sounds.filter(({ path }) => path.includes('zither'));

describe('the game is silent until the player is back', () => {
  test.each([
    [{}, ['hide', 'callBegins', 'callEnds'], 'show'],
    [{}, ['callBegins', 'hide', 'callEnds'], 'show'],
    [{ device: 'pc' }, ['minimise', 'callBegins', 'callEnds'], 'unminimise'],
    [{ device: 'pc' }, ['minimise', 'hide', 'unminimise'], 'show'],
    [{ launchFrames: 2 }, ['hide'], 'show'],
    [{ faults: ['imageSlow'] }, ['hide'], 'show'],
  ])('with %j after %j', async (options, types, back) => {
    const phone = await lab().phone(options);
    await phone.report(true);
    await phone.happen(...happenings(types));
    await phone.wait(8000);
    expect((await phone.report()).counts.unseenSounds).toBe(0);
    await phone.happen({ type: back });
    await phone.step(20);
    const starts = (await notes(phone)).map(({ startsAt }) => startsAt);
    expect([starts.length > 0, new Set(starts).size]).toEqual([true, starts.length]);
    await expectNoProblems(phone);
  });
});

test('a tap asks the host for nothing but the time, and music that the system paused comes back with one', async () => {
  const phone = await lab().phone();
  await phone.fly(run, 0, 180);
  await phone.report(true);
  await phone.fly(run, 180, 240);
  expect((await phone.report()).calls).toEqual([]);
  await phone.happen({ type: 'musicPaused' });
  await phone.report(true);
  await phone.wait(3000);
  expect(await notes(phone)).toEqual([]);
  await phone.tap();
  await phone.wait(3000);
  expect(await notes(phone)).not.toEqual([]);
});

test('sound comes back after a call that was tapped through, and whose end is never reported', async () => {
  const phone = await lab().phone({ faults: ['deadAudio'] });
  await phone.happen({ type: 'callBegins' });
  await phone.press('icon/birds');
  await phone.happen({ type: 'callEndsUntold' });
  await phone.report(true);
  await phone.step(660);
  expect(await notes(phone)).not.toEqual([]);
});

test.each([
  ['oneSoundSilent', true],
  ['mp3Undecodable', false],
])("with %s the other sounds play, and the player's own music goes on", async (fault, hasMusic) => {
  const phone = await lab().phone({ faults: [fault] });
  await phone.play(run);
  const { sounds, counts } = await phone.report();
  const played = (name) => sounds.some(({ path }) => path.includes(name));
  expect([played('flap'), played('zither'), counts.exclusiveSounds]).toEqual([true, hasMusic, 0]);
});

test('maximising the window does not cut the music', async () => {
  const phone = await lab().phone({ device: 'pc' });
  await phone.step(20);
  await phone.happen({ type: 'maximise' });
  expect(await callsOf(phone, 'createWebAudioContext')).toBe(1);
});

test('the screen is kept on while a replay is watched, and only then', async () => {
  const phone = await lab().phone({ save: { seals: { 0: 1 } } });
  const locks = [];
  const look = async () => locks.push((await phone.report()).counts.wakeLocks);
  await phone.play(run);
  await look();
  await phone.press('icon/replay');
  await look();
  await phone.happen(...happenings(['hide', 'show']));
  await phone.step(2);
  await look();
  await phone.step(500);
  await look();
  expect(locks).toEqual([0, 1, 1, 0]);
});

test('WeChat is told once that the game is playable, and not before it is', async () => {
  const phone = await lab().phone({ faults: ['imageSlow'] });
  expect(await callsOf(phone, 'scene 7')).toBe(0);
  await phone.wait(6000);
  await phone.step(30);
  await phone.happen(...happenings(['hide', 'show']));
  await phone.step(30);
  expect(await callsOf(phone, 'scene 7')).toBe(1);
  await expectNoProblems(phone);
});

test.each([
  ['a crash', (phone) => phone.fly(run, 100).then(() => phone.step(120))],
  ['a hide', (phone) => phone.happen(...happenings(['hide', 'show'])).then(() => phone.step(20))],
])('a save that is first read at %s applies its settings, and announces nothing old', async (_, write) => {
  const settings = { music: false, language: 'zh', rankings: true };
  const save = { version: 1, best: { classic: 50 }, totals: { gates: 900, feathers: 90 }, settings };
  const phone = await lab().phone({ save, hasConsented: true, faults: ['readFails'] });
  await phone.fly(run, 0, 100);
  await phone.happen({ type: 'troubles', troubles: {} });
  await write(phone);
  expect((await linesOn(phone)).join()).toMatch(/^(?!.*(成就|新伙伴|新纪录)).*首页/);
  expect([(await phone.report()).counts.audioContexts, await callsOf(phone, 'getOpenDataContext')]).toEqual([1, 1]);
});

describe('on a host that drops what is uploaded out of sight, the picture is right', () => {
  test.each([
    ['the first sheet', { faults: ['imageSlow'] }, 'hide', 'show'],
    ['the later sheets', { device: 'pc', launchFrames: 1 }, 'minimise', 'unminimise'],
  ])('when %s came meanwhile', async (_, { faults = [], ...options }, away, back) => {
    async function pictureWith(moreFaults) {
      const phone = await lab().phone({ ...options, faults: [...faults, ...moreFaults] });
      await phone.happen({ type: away });
      await phone.wait(13_000);
      await phone.step(10);
      await phone.happen({ type: back });
      await phone.wait(7000);
      await phone.step(20);
      await phone.press('icon/birds');
      await expectNoProblems(phone);
      return phone.screenshot();
    }
    expect(await difference(await pictureWith(['hiddenUploadDropped']), await pictureWith([]))).toBe(0);
  });
});
