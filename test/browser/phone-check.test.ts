import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { BUTTONS } from '../../check/layout';
import { OUT } from '../../scripts/lib/paths.mjs';
import { GL_FAULTS } from '../../scripts/simulator/faults';
import { FIELD_HEIGHT, FIELD_WIDTH } from '../../src/rules/field';
import { Colour } from '../../src/ui/colours';
import { CHECK_PACKAGE } from '../support/build-packages';
import { countColour, expectNoProblems, useLab } from '../support/lab';

const lab = useLab(CHECK_PACKAGE);
const SAVE = { version: 1, best: { classic: 3 } };

/** The smallest phone is as wide as the field, and all but as tall. */
const toPoints = (phone, x, y) => [(x / FIELD_WIDTH) * phone.shape.width, (y / FIELD_HEIGHT) * phone.shape.height];

async function press(phone, name) {
  const { left, top, right, bottom } = BUTTONS[name];
  const tap = phone.tapAt(...toPoints(phone, (left + right) / 2, (top + bottom) / 2));
  await phone.wait(400);
  // Twice, as a hasty thumb would: the second must not answer the next question.
  await phone.step(2, { script: { 0: tap, 1: tap } });
  await phone.step(2);
}

/** Keeps a page in out/, for people to look at. */
async function look(phone, name) {
  const picture = await phone.screenshot();
  mkdirSync(join(OUT, 'phone-check'), { recursive: true });
  writeFileSync(join(OUT, 'phone-check', `${name}-${phone.shape.width}.png`), picture);
  return picture;
}

/** What a person would answer, from what the simulator shows and plays. */
const SENSES = {
  async isSteady(phone) {
    await phone.step(2);
    const first = (await phone.quads()).length;
    await phone.step(1);
    return first > 0 && (await phone.quads()).length > 0;
  },
  async hasCleanEdges(phone) {
    const picture = sharp(await look(phone, 'fringes'));
    const { width, height } = await picture.metadata();
    const band = { left: 0, top: Math.round(height * 0.55), width, height: Math.round(height * 0.2) };
    const reds = await picture.extract(band).extractChannel('red').raw().toBuffer();
    return reds.every((red) => red > 240);
  },
  async hearsBoth(phone) {
    await phone.wait(1000);
    const paths = (await phone.report(true)).sounds.map(({ path }) => path);
    return paths.includes('sounds/zither.mp3') && paths.includes('sounds/point.wav');
  },
};

async function start(options = {}) {
  const phone = await lab().phone({ device: 'small', hasConsented: true, save: SAVE, ...options });
  expect((await phone.host()).dialogs[0].text).toContain('This is not the game');
  await phone.answer(true);
  return phone;
}

async function runUntil(phone, isDone) {
  for (let tries = 0; !(await isDone()); tries++) {
    expect(tries, 'the automatic checks end').toBeLessThan(40);
    await phone.step(100);
  }
}

async function reachQuestions(phone) {
  // Painting the flight in software would be slow. After it come masks and filters, which cannot do without.
  await runUntil(phone, async () => (await phone.stored('phone-check'))?.flight);
  await phone.happen({ type: 'startPainting' });
  await runUntil(phone, async () => (await phone.stored('phone-check'))?.replays);
}

async function answerQuestions(phone) {
  const answer = (isYes) => press(phone, isYes ? 'yes' : 'no');
  await answer(await SENSES.isSteady(phone));
  const hasCleanEdges = await SENSES.hasCleanEdges(phone);
  await phone.report(true);
  await answer(hasCleanEdges);
  await answer(await SENSES.hearsBoth(phone));
  await phone.happen({ type: 'hide' });
  await phone.wait(10_000);
  await phone.report(true);
  await phone.happen({ type: 'show' });
  await answer(await SENSES.hearsBoth(phone));
  await phone.happen({ type: 'hide' }, { type: 'show' });
  await phone.wait(1000);
  await answer((await phone.report()).counts.exclusiveSounds === 0);
  await press(phone, 'yes');
  await look(phone, 'card');
  // Choosing a chat leaves the game and comes back, before the card is tapped.
  await phone.happen({ type: 'hide' }, { type: 'show' });
  await phone.step(2);
  const { target, query } = (await phone.host()).cards[0];
  return lab().ask('entranceOf', { target, query });
}

/** Sends the last card, comes straight back, and copies the report. */
async function finish(phone) {
  await phone.step(5);
  await press(phone, 'yes');
  await phone.happen({ type: 'hide' }, { type: 'show' });
  await phone.step(5);
  await press(phone, 'yes');
  return (await phone.host()).memory.clipboard;
}

async function reportUnder(options) {
  const phone = await start(options);
  await reachQuestions(phone);
  const entrance = await answerQuestions(phone);
  await phone.happen({ type: 'hide' }, { type: 'show', entrance });
  return { phone, report: await finish(phone) };
}

const marked = (report, verdict) =>
  [...report.matchAll(new RegExp(`${verdict} \\| \\S+ ([^|\\n]*\\w)`, 'g'))].map(([, name]) => name);

test('a sound phone passes everything, and its save and scores are untouched', async () => {
  const { phone, report } = await reportUnder({});
  await look(phone, 'passed');
  expect(report).toMatch(/^真机检查 Phone check: 全部通过 All passed\nSmall iPhone, ios, WeChat /);
  expect(marked(report, 'Pass')).toHaveLength(22);
  expect(report).toMatch(/score (9|10)\n.*timer 1000 per ms.*echo \d+ ms.*away 10 s.*512 of 512/s);
  expect(report).toMatch(/, not clipped\n.*0 pixels leak, 0 missing, stencil 8 bits\n.*colour 22\d 1[56]\d 6\d for/);
  expect(report).not.toContain(phone.player);
  expect([await phone.stored(), await lab().ask('cloudOf', phone.player)]).toEqual([SAVE, []]);
  await expectNoProblems(phone);
});

// Faults that do not disturb each other share a launch. Each must fail its own checks, and no others.
test.each(
  [
    [
      {
        imageSlow: ['Launch time'],
        slowDraws: ['Frames in flight'],
        noHighp: ['Shader precision', 'Picture read back'],
        mp3Undecodable: ['Sounds decode', 'Sound'],
        wrongImul: ['Golden replays'],
        audioStaysDead: ['Background'],
        roomSilent: ['Live room'],
        queryCut: ['Long card'],
      },
    ],
    [
      {
        unevenFrames: ['Frames in flight', 'Frame pacing'],
        darkFringes: ['Picture read back', 'Text', 'Fringes'],
        roomCannotBeLeft: ['Live room'],
        noAudio: ['Sound', 'Background'],
      },
    ],
    [
      {
        nanosecondTimer: ['Frames in flight', 'Clock', 'Frame pacing'],
        bufferDropped: ['Flicker'],
        exclusiveWebAudio: ['Own music'],
        roomDiesWithHost: ['Room after a visit'],
        queryRepeats: ['Return from sharing'],
      },
    ],
  ].map(([failures]) => ({ faults: Object.keys(failures), expected: Object.values(failures).flat() })),
)('$faults fail $expected', async ({ faults, expected }) => {
  const { phone, report } = await reportUnder({ faults });
  await look(phone, faults[0]);
  expect(marked(report, 'FAIL').sort(), report).toEqual(expected.sort());
  // It was measured, and did not merely throw.
  expect(report).toMatch(/Frames in flight \| \d+ fps/);
});

/** A card resumes the check, so a phone that has passed everything else runs only the three checks of whole Pixi. */
async function startAtWholePixi(faults) {
  const done = `launch flight clock pacing precision picture decoding storage room replays flicker fringes sound
    background return mixing card repeat`.split(/\s+/);
  const progress = Object.fromEntries(done.map((id) => [id, { verdict: 'pass', detail: '' }]));
  const memory = { storage: { 'phone-check': JSON.stringify(progress) } };
  const phone = await lab().phone({
    device: 'small',
    query: { check: '' },
    memory,
    faults,
    paintsEveryFrame: true,
    launchFrames: 5,
  });
  const outcomes = await phone.stored('phone-check');
  expect(Object.keys(outcomes)).toHaveLength(22);
  const failed = Object.entries(outcomes).filter(([, { verdict }]) => verdict !== 'pass');
  return { phone, failed: Object.fromEntries(failed.map(([id, { detail }]) => [id, detail])) };
}

test.each([
  ['shortTextMetrics', 'text', /^height 2\d at 48 px, .*, clipped$/],
  ['noStencil', 'mask', /^\d{5} pixels leak, 0 missing, stencil 0 bits$/],
  ['incompleteFramebuffers', 'filter', /^colour 0 0 0 for 223 159 63/],
])('%s fails only the %s, and the panel is drawn afterwards', async (fault, id, detail) => {
  const { phone, failed } = await startAtWholePixi([fault]);
  expect(failed).toEqual({ [id]: expect.stringMatching(detail) });
  expect(await countColour(await look(phone, fault), Colour.jade), 'pixels of the button').toBeGreaterThan(20_000);
});

test('blankText fails only the text, and the report comes in a dialog, since the panel would be blank', async () => {
  const { phone, failed } = await startAtWholePixi(['blankText']);
  expect(failed).toEqual({ text: expect.stringContaining('fillText draws nothing') });
  expect((await phone.host()).dialogs[0].text).toContain('Text: 失败 FAIL');
});

test('the text, the mask and the filter pass under every GL fault that a program can survive', async () => {
  const { phone, failed } = await startAtWholePixi(GL_FAULTS);
  expect(failed).toEqual({});
  await expectNoProblems(phone);
});

test('a card that launches the check afresh brings it to the report', async () => {
  const phone = await start({ device: 'devtools' });
  await reachQuestions(phone);
  await phone.relaunch({ entrance: await answerQuestions(phone) });
  const report = await finish(phone);
  expect([marked(report, 'Pass').length, report]).toEqual([22, expect.stringContaining('timer 1 per ms')]);
  await expectNoProblems(phone);
});

test('with no WebGL it goes on in dialogs; storage and errors fail; and a refused copy is explained', async () => {
  const phone = await start({ faults: ['noWebGl', 'writeFails', 'undeclared'] });
  const dialog = async () => (await phone.host()).dialogs[0]?.text;
  await runUntil(phone, dialog);
  while (!(await dialog()).includes('Copy the report')) await phone.answer(false);
  for (const name of ['Launch time', 'Picture read back', 'Text', 'Mask', 'Filter', 'Storage', 'Errors'])
    expect(await dialog()).toContain(`${name}: 失败 FAIL`);
  expect(await dialog()).toMatch(/Clock: 通过 Pass.*Long card: 跳过 Skip/s);
  await phone.answer(true);
  expect(await dialog()).toContain('Take a screenshot');
  await expectNoProblems(phone);
});
