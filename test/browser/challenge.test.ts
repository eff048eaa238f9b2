import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DIST } from '../../scripts/lib/paths.mjs';
import { RESULT_FRAMES } from '../../scripts/simulator/driver/test-phone';
import { challengeQuery } from '../../src/formats/link';
import { rivalsOf } from '../../src/friends/flyers';
import { replay } from '../../src/rules/run';
import { Profile } from '../../src/save/profile';
import { translator } from '../../src/ui/words';
import { difference, expectNoProblems, linesOn, useLab } from '../support/lab';
import { memoryStorage } from '../support/storage';

const lab = useLab();
const [three, five] = [flightOf('classic', 31, 3), flightOf('classic', 31, 5)];
const cardFor = (query) => lab().ask('entranceOf', { target: 'chat', query, hasTicket: false });
const lastCard = async (phone) => (await phone.host()).cards.at(-1);
const ghostOn = async (phone) =>
  (await phone.screen()).find(({ name, alpha }) => name.startsWith('bird/') && alpha < 0.6);

async function openRanking(phone) {
  await phone.press('icon/ranking');
  await phone.answer(true);
  await phone.answer(true);
  return (await phone.report()).sharedText;
}

test('A shares; B races the ghost, wins and sends a rematch; both appear in the ranking', async () => {
  const a = await lab().phone({ player: 'Ann' });
  await a.play(three);
  await a.press('icon/share');
  const card = await lastCard(a);
  expect(card).toMatchObject({ title: expect.stringContaining('3'), query: challengeQuery(three), hasTicket: false });

  const b = await lab().phone({ player: 'Bo', device: 'android', entrance: await lab().ask('entranceOf', card) });
  expect(await linesOn(b)).toEqual(expect.arrayContaining(['Challenge', 'Score to beat 3']));
  const fall = replay(three).tick;
  await b.fly(five, 0, fall - 30);
  expect((await ghostOn(b)).name).toMatch(/\/\d$/);
  await b.fly(five, fall - 30, fall + 5);
  expect((await ghostOn(b)).name).toMatch(/dazed$/);
  await b.fly(five, fall + 5);
  await b.step(RESULT_FRAMES + 30);
  expect(await linesOn(b)).toEqual(expect.arrayContaining(['You win', '5', expect.stringMatching(/^\w+ \w+ 3$/)]));
  await b.press('Send back');

  await a.happen({ type: 'hide' }, { type: 'show', entrance: await lab().ask('entranceOf', await lastCard(b)) });
  await a.step(120);
  expect(await linesOn(a)).toContain('Score to beat 5');
  await a.play(three);
  expect(await linesOn(a)).toContain('Not this time');

  // B's 5 was on a known course, so only this 2 is ranked.
  await b.press('icon/home');
  await b.play(flightOf('classic', 77, 2));
  await openRanking(a);
  expect(await openRanking(b)).toEqual(['1', 'Ann', '3', '2', 'Bo', '2', '2', 'Me', '2']);
  await Promise.all([a, b].map(expectNoProblems));
});

test.each([
  ['seasons', ['icon/daily', 'icon/seasons'], 8],
  ['daily', ['icon/daily'], 20_621],
])('a %s run is shared and drawn through the same screens', async (mode, buttons, seed) => {
  const run = flightOf(mode, seed, 3);
  const a = await lab().phone();
  await a.press(...buttons);
  await a.play(run);
  await a.press('icon/share');
  const b = await lab().phone({ player: 'B', entrance: await lab().ask('entranceOf', await lastCard(a)) });
  await b.play(run);
  expect([(await a.stored()).best[mode], await linesOn(b)]).toEqual([run.score, expect.arrayContaining(['Draw'])]);
});

test("the menu shares the game before a run, and afterwards the run's own 5:4 card, to Moments too", async () => {
  const phone = await lab().phone();
  await phone.happen({ type: 'menuShare', target: 'chat' });
  expect(await lastCard(phone)).toMatchObject({ query: '', imageUrl: 'images/share.png' });
  await openRanking(phone);
  await phone.press('icon/back');
  await phone.play(three);
  for (const target of ['chat', 'moments']) {
    await phone.happen({ type: 'menuShare', target });
    const { query, image } = await lastCard(phone);
    expect([query, await sharp(image).metadata()]).toMatchObject([challengeQuery(three), { width: 500, height: 400 }]);
    expect(await difference(image, readFileSync(join(DIST, 'images/share.png')))).toBeGreaterThan(0.05);
  }
  await expectNoProblems(phone);
});

test('a card that cannot be drawn goes with the packaged picture', async () => {
  const phone = await lab().phone({ faults: ['cardFails'] });
  await phone.play(three);
  await phone.press('icon/share');
  expect(await lastCard(phone)).toMatchObject({ query: challengeQuery(three), imageUrl: 'images/share.png' });
});

test('a card that is tapped while the game is still loading is not missed', async () => {
  const phone = await lab().phone({ faults: ['imageSlow'] });
  await phone.happen({ type: 'hide' }, { type: 'show', entrance: await cardFor(challengeQuery(three)) });
  await phone.step(400);
  expect(await linesOn(phone)).toContain('Score to beat 3');
});

test('a link cut at 128 characters still gives the challenge and the start of its ghost', async () => {
  const hundred = flightOf('classic', 31, 100);
  const phone = await lab().phone({
    entrance: await cardFor(`${challengeQuery(hundred).slice(0, 128)}&from=elsewhere`),
  });
  await phone.fly(five, 0, 400);
  expect([await linesOn(phone), await ghostOn(phone)]).toEqual([
    [
      rivalsOf(
        translator(() => 'en'),
        new Profile(memoryStorage()),
        [hundred],
      )[0].name,
      '2',
      'Score to beat 100',
    ],
    expect.anything(),
  ]);
});

test.each([
  ['f=', 'damaged'],
  ['f=1%2Ec', 'damaged'],
  [`f=${'1'.repeat(2_000_000)}`, 'damaged'],
  ['f=99.c.1.5.AB.e', 'newer version'],
])('bad link %# gets a friendly message and a normal game', async (query, message) => {
  const phone = await lab().phone({ entrance: await cardFor(query) });
  expect(await phone.text()).toContain(message);
  await phone.play(three);
  expect((await phone.stored()).best.classic).toBe(3);
  await expectNoProblems(phone);
});
