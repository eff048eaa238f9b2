import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { notesOf, useBrowserPrograms, warningsOf } from '../support/browser-program';
import { expectNoProblems } from '../support/lab';

/** A WAV file of that length, which `level` makes unlike any other. */
function wav(seconds, level) {
  const rate = 8000;
  const file = Buffer.alloc(44 + seconds * rate, level);
  file.write('RIFF....WAVEfmt ');
  file.write('data', 36);
  const fields = { 4: file.length - 8, 16: 16, 20: 0x10001, 24: rate, 28: rate, 32: 0x80001, 40: file.length - 44 };
  for (const [at, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(at));
  return file;
}

const BLIPS = Array.from({ length: 12 }, (_, index) => `blip${index}.wav`);
const HOSTS = [
  ['WebAudio', []],
  ['InnerAudio', ['noWebAudio']],
];

const launch = useBrowserPrograms('sound');

/** `context` is code for what `wx.createWebAudioContext` returns, in place of the simulator's. */
async function run(program, { context, ...options } = {}) {
  const contents = `
    import { Assets } from 'pixi.js';
    import { filters, sound } from '@pixi/sound';
    ${program}`;
  const otherHost = `const wx = new Proxy(GameGlobal.wx, {
    get: (host, name) => (name === 'createWebAudioContext' ? () => ${context} : host[name]),
  });`;
  const files = {
    'tune.wav': wav(2, 1),
    'bell.mp3': readFileSync(join(ROOT, '.generated/files/sounds/bell.mp3')),
    'broken.mp3': 'no sound',
    'bell.ogg': 'not for iOS',
    ...Object.fromEntries(BLIPS.map((name, index) => [name, wav(0.5, 2 + index)])),
  };
  const phone = await launch(contents, { files, prelude: context ? otherHost : '', launchFrames: 30, ...options });
  await expectNoProblems(phone);
  return phone;
}

const pass = (phone, seconds) => phone.step(seconds * 60);
const naming = (...names) => names.map((name) => expect.stringContaining(name));
const playing = async (phone) => (await phone.report()).sounds.filter(({ endedAt }) => endedAt === undefined);
/** What was heard for any time at all, to a tenth of a second. */
async function heard(phone) {
  const tenths = (value) => Math.round(value * 10) / 10;
  return (await phone.report()).sounds
    .filter(({ startsAt, endedAt }) => !(endedAt <= startsAt))
    .map(({ path, gain, rate, offset, startsAt, endedAt }) => ({
      path,
      gain,
      rate,
      from: tenths(offset),
      seconds: tenths(endedAt - startsAt),
    }));
}

describe.each(HOSTS)('@pixi/sound on %s', (_, faults) => {
  test('loads through Assets and by name, never picks ogg, and tells of each end', async () => {
    const phone = await run(
      `Assets.add({ alias: 'bell', src: 'bell.{ogg,mp3}' });
      await Assets.load(['bell', 'tune.wav']);
      note(sound.duration('tune'));
      sound.add('listed', { url: ['bell.ogg', 'blip0.wav'] });
      for (const name of ['bell', 'listed']) {
        await new Promise((complete) => sound.play(name, { complete }));
        note(name);
      }
      await Assets.unload('tune.wav');`,
      { faults },
    );
    await pass(phone, 3);
    expect(await notesOf(phone)).toEqual([2, 'bell', 'listed']);
    expect((await heard(phone)).map(({ path }) => path)).toEqual(['bell.mp3', 'blip0.wav']);
    await expectNoProblems(phone);
  });

  test('changes volume and speed, mutes, pauses, resumes and stops', async () => {
    const phone = await run(
      `const tune = await Assets.load('tune.wav');
      tune.play({ volume: 0.5, complete: () => note('complete') });
      for (const step of [
        () => (sound.volumeAll = 0.5), () => sound.muteAll(), () => sound.unmuteAll(), () => tune.pause(),
        () => tune.resume(), () => sound.pauseAll(), () => sound.resumeAll(), () => (tune.speed = 2), () => tune.stop(),
      ]) { await wait(0.2); step(); }`,
      { faults },
    );
    await pass(phone, 3);
    expect((await heard(phone)).map(({ from, gain, rate, seconds }) => [from, gain, rate, seconds])).toEqual([
      [0, 0.5, 1, 0.2],
      [0.2, 0.25, 1, 0.2],
      [0.4, 0, 1, 0.2],
      [0.6, 0.25, 1, 0.2],
      [0.8, 0.25, 1, 0.2],
      [1, 0.25, 1, 0.2],
      [1.2, 0.25, 2, 0.2],
    ]);
    expect(await notesOf(phone)).toEqual([]);
    await expectNoProblems(phone);
  });

  test('plays a sprite, and no more of its file', async () => {
    const phone = await run(
      `sound.add('tune', { url: 'tune.wav', sprites: { middle: { start: 0.5, end: 1.1, speed: 2 } } });
      sound.play('tune', { sprite: 'middle', complete: () => note('complete') });`,
      { faults },
    );
    await pass(phone, 1);
    // On <audio>, @pixi/sound itself lets a sprite run on a little.
    const seconds = faults.length > 0 ? 0.4 : 0.3;
    expect(await heard(phone)).toEqual([{ path: 'tune.wav', gain: 1, rate: 2, from: 0.5, seconds }]);
    expect(await notesOf(phone)).toEqual(['complete']);
    await expectNoProblems(phone);
  });

  test('keeps the music through a burst of more sounds than there are players', async () => {
    const phone = await run(
      `const sounds = Object.values(await Assets.load(${JSON.stringify(BLIPS)}));
      (await Assets.load('tune.wav')).play({ loop: true });
      for (const each of [...sounds, ...sounds]) each.play(() => note('complete'));`,
      { faults },
    );
    await pass(phone, 3);
    expect(await notesOf(phone)).toEqual(Array(2 * BLIPS.length).fill('complete'));
    expect(await playing(phone)).toMatchObject([{ path: 'tune.wav', loop: true }]);
    await expectNoProblems(phone);
  });

  test('goes on from the same place after the background and after calls, though old contexts are dead', async () => {
    const phone = await run(`(await Assets.load('tune.wav')).play({ loop: true, volume: 0.5 });`, {
      faults: [...faults, 'deadAudio'],
    });
    const tap = phone.tapAt();
    for (const [leave, ...comeBack] of [
      [{ type: 'hide' }, { type: 'show' }],
      [{ type: 'callBegins' }, { type: 'callEnds' }],
      [{ type: 'callBegins' }, { type: 'callEndsUntold' }, ...tap],
      [{ type: 'callBegins' }, ...tap, { type: 'callEndsUntold' }, ...tap],
    ]) {
      const [{ offset, startsAt }] = await playing(phone);
      await phone.happen(leave);
      const { endedAt } = (await phone.report()).sounds.at(-1);
      await pass(phone, 0.5);
      expect(await playing(phone)).toEqual([]);
      await phone.happen(...comeBack);
      await pass(phone, 0.2);
      expect(await playing(phone)).toMatchObject([
        { loop: true, gain: 0.5, offset: expect.closeTo(offset + endedAt - startsAt, 1) },
      ]);
    }
    expect((await phone.report()).counts).toMatchObject({ audioContexts: 1, unseenSounds: 0 });
    await expectNoProblems(phone);
  });

  test('does not save up the sounds of a call for its end', async () => {
    const phone = await run(
      `const blip = await Assets.load('blip0.wav');
      await wait(0.7);
      blip.play(() => note('complete'));`,
      { faults },
    );
    await phone.happen({ type: 'callBegins' });
    await pass(phone, 1.5);
    await phone.happen({ type: 'callEnds' });
    await pass(phone, 0.2);
    expect([await heard(phone), await notesOf(phone)]).toEqual([[], ['complete']]);
  });

  test('rejects a file that it cannot play', async () => {
    const file = faults.length > 0 ? 'absent.mp3' : 'broken.mp3';
    const phone = await run(`await Assets.load('${file}').catch((error) => note(error.message));`, { faults });
    expect(await notesOf(phone)).toEqual(naming(file));
    expect([...(await notesOf(phone)), ...(await warningsOf(phone))].join()).toMatch(/WeChat (could not|cannot)/);
    await expectNoProblems(phone);
  });
});

test('with no audio at all the game goes on, and a warning names the cause', async () => {
  const phone = await run(
    `(await Assets.load('tune.wav')).play(() => note('complete'));
    await new Audio('bell.mp3').play();`,
    { faults: ['noAudio'] },
  );
  expect(await notesOf(phone)).toEqual(['complete']);
  expect(await warningsOf(phone)).toEqual(naming('wx.createWebAudioContext', 'wx.createInnerAudioContext'));
  await expectNoProblems(phone);
});

test('sound passes through filters, and what WeChat lacks is named', async () => {
  const phone = await run(
    `const tune = await Assets.load('tune.wav');
    tune.filters = [new filters.StereoFilter(1), new filters.TelephoneFilter(), new filters.ReverbFilter(0.1)];
    tune.play({ speed: 3 });
    await new OfflineAudioContext(1, 1, 8000).startRendering().catch((error) => note(error.message));
    try { new filters.StreamFilter(); } catch (error) { note(error.message); }`,
  );
  expect(await playing(phone)).toMatchObject([{ path: 'tune.wav', rate: 2 }]);
  expect(await warningsOf(phone)).toEqual(naming('playbackRate', 'createConvolver'));
  expect(await notesOf(phone)).toEqual(naming('startRendering', 'createMediaStreamDestination'));
  await expectNoProblems(phone);
});

test("a program's own contexts play buffers and tones, however many it makes", async () => {
  const phone = await run(
    `const context = Array.from({ length: 12 }, () => new AudioContext()).pop();
    const source = context.createBufferSource();
    source.buffer = await context.decodeAudioData(await (await fetch('tune.wav')).arrayBuffer());
    source.connect(context.destination);
    source.start();
    await wait(0.3);
    await context.suspend();
    await wait(0.5);
    await context.resume();
    await new Promise((resolve) => source.addEventListener('ended', resolve));

    const [tone, fader] = [context.createOscillator(), context.createGain()];
    tone.frequency.setValueAtTime(880, context.currentTime);
    fader.gain.setValueAtTime(0.5, context.currentTime).linearRampToValueAtTime(0.1, context.currentTime + 0.2);
    tone.connect(fader).connect(context.destination);
    tone.start();
    tone.stop(context.currentTime + 0.5);`,
  );
  await pass(phone, 3);
  expect(await heard(phone)).toEqual([
    { path: 'tune.wav', gain: 1, rate: 1, from: 0, seconds: 0.3 },
    { path: 'tune.wav', gain: 1, rate: 1, from: 0.3, seconds: 1.7 },
    { path: 'oscillator', gain: 0.5, rate: 2, from: 0, seconds: 0.2 },
    { path: 'oscillator', gain: 0.1, rate: 2, from: 0, seconds: 0.3 },
  ]);
  expect(await warningsOf(phone)).toEqual(naming('linearRampToValueAtTime'));
  await expectNoProblems(phone);
});

test.each(['iphone', 'devtools'])(
  "a program's own Audio plays, plays again, and tells of a missing file: %s",
  async (device) => {
    const phone = await run(
      `const audio = new Audio('./blip0.wav');
    for (let turn = 0; turn < 2; turn++) {
      await audio.play();
      await new Promise((resolve) => (audio.onended = resolve));
    }
    await new Audio('absent.mp3').play().catch(() => note('rejected'));`,
      { device },
    );
    await pass(phone, 1.5);
    expect(await heard(phone)).toEqual(Array(2).fill({ path: 'blip0.wav', gain: 1, rate: 1, from: 0, seconds: 0.5 }));
    expect([await warningsOf(phone), await notesOf(phone)]).toEqual([naming('absent.mp3'), ['rejected']]);
    await expectNoProblems(phone);
  },
);

test('@pixi/sound is heard on a host with only gains and buffers', async () => {
  const context = `Object.create(host.createWebAudioContext(), { createAnalyser: {}, createDynamicsCompressor: {} })`;
  const phone = await run(`(await Assets.load('tune.wav')).play({ volume: 0.5 });`, { context });
  expect(await playing(phone)).toMatchObject([{ path: 'tune.wav', gain: 0.5 }]);
  expect(await warningsOf(phone)).toEqual(naming('createAnalyser', 'createDynamicsCompressor'));
});

test("where the host has a browser's own WebAudio, ramps and nodes that drive parameters give its samples", async () => {
  const phone = await run(
    `const context = new AudioContext();
    const [level, lift, fader] = [context.createConstantSource(), context.createConstantSource(), context.createGain()];
    fader.gain.setValueAtTime(0, 0).linearRampToValueAtTime(0.4, 0.5);
    level.connect(fader).connect(context.destination);
    level.start();
    fader.gain.setValueAtTime(0.1, 0.6);
    lift.offset.value = 0.5;
    lift.connect(fader.gain);
    lift.start(0.7);
    level.stop(0.9);
    const samples = (await GameGlobal.rendering.startRendering()).getChannelData(0);
    note([0.25, 0.55, 0.65, 0.8, 0.95].map((time) => samples[time * 8000].toFixed(2)).join(' '));`,
    { device: 'devtools', context: '(GameGlobal.rendering = new GameGlobal.OfflineAudioContext(1, 8000, 8000))' },
  );
  await expect.poll(() => notesOf(phone)).toEqual(['0.20 0.40 0.10 0.60 0.00']);
  expect(await warningsOf(phone)).toEqual([]);
});
