import { describe, expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { challengeQuery } from '../../src/formats/link';
import { expectNoProblems, linesOn, namesOn, useLab } from '../support/lab';

const lab = useLab();
const [three, five] = [flightOf('classic', 31, 3), flightOf('classic', 31, 5)];
const cardFor = (query, hasTicket = false) => lab().ask('entranceOf', { target: 'chat', query, hasTicket });

async function comeBack(phone, entrance) {
  await phone.happen({ type: 'hide' }, { type: 'show', entrance });
  await phone.step(20);
}

describe('a plain return opens nothing', () => {
  test.each([
    ['a group card, whose ticket stays', () => cardFor('g=1', true)],
    ['a challenge', () => cardFor(challengeQuery(three))],
    ['a challenge that came with a ticket', () => cardFor(challengeQuery(three), true)],
  ])('after %s', async (_, card) => {
    const entrance = await card();
    const phone = await lab().phone({ entrance, hasConsented: true });
    await phone.press('icon/back');
    // The second is a host that repeats the last query from its list of recent games.
    for (const again of [undefined, { ...entrance, scene: 1089, shareTicket: entrance.shareTicket && 'another' }]) {
      await comeBack(phone, again);
      expect(await namesOn(phone)).toContain('icon/settings');
    }
  });
});

test('a return from sharing opens nothing on a host that repeats the query, and the card still opens', async () => {
  const entrance = await cardFor(challengeQuery(three));
  const phone = await lab().phone({ entrance, faults: ['queryRepeats'] });
  await phone.play(five);
  for (const share of [() => phone.press('icon/share'), () => phone.happen({ type: 'menuShare', target: 'chat' })]) {
    await share();
    await comeBack(phone);
    expect(await linesOn(phone)).toContain('You win');
  }
  await comeBack(phone, entrance);
  expect(await linesOn(phone)).toContain('Score to beat 3');
});

test('the same card opens again on a result, a menu and a replay', async () => {
  const entrance = await cardFor(challengeQuery(three));
  const phone = await lab().phone({ entrance });
  for (const presses of [[], ['icon/home', 'icon/settings'], ['icon/replay']]) {
    await phone.play(five);
    for (const name of presses) await phone.press(name);
    await comeBack(phone, entrance);
    expect(await linesOn(phone)).toEqual(expect.arrayContaining(['Challenge', 'Score to beat 3']));
  }
});

test("a group card that has lost its ticket opens the friends' ranking", async () => {
  expect(await linesOn(await lab().phone({ entrance: await cardFor('g=1'), hasConsented: true }))).toContain('Ranking');
});

describe('a card that comes during a run', () => {
  async function interrupted(query, happenings = [{ type: 'hide' }]) {
    const phone = await lab().phone({ hasConsented: true });
    await phone.fly(five, 0, 400);
    await phone.happen(...happenings, { type: 'show', entrance: await cardFor(query, query === 'g=1') });
    await phone.step(30);
    return phone;
  }

  test.each([
    [challengeQuery(three), 'Take the challenge', 'Score to beat 3', undefined],
    [challengeQuery(three), 'Take the challenge', 'Score to beat 3', []],
    ['g=1', 'See the ranking', 'Group', undefined],
  ])('is offered on the pause, and taking it counts the run so far (%#)', async (query, offer, opened, happenings) => {
    const phone = await interrupted(query, happenings);
    await phone.press(offer);
    expect([await linesOn(phone), (await phone.stored()).best.classic]).toEqual([expect.arrayContaining([opened]), 2]);
    await expectNoProblems(phone);
  });

  test('opens after the result if the run is flown on', async () => {
    const phone = await interrupted(challengeQuery(three));
    await phone.tap();
    await phone.step(230);
    expect(await linesOn(phone)).toEqual(expect.arrayContaining(['Best 3', 'Take the challenge']));
    await phone.step(120);
    expect(await linesOn(phone)).toContain('Score to beat 3');
  });

  test('says at once if it is damaged', async () => {
    expect(await (await interrupted('f=1.x')).text()).toMatch(/Paused[\s\S]*damaged/);
  });
});

test('no card ever shows the screen, which may have friends on it', async () => {
  const phone = await lab().phone({ hasConsented: true });
  for (const isAfterRun of [false, true]) {
    if (isAfterRun) await phone.play(three);
    for (const target of ['chat', 'moments', 'favourites']) await phone.happen({ type: 'menuShare', target });
  }
  expect((await phone.host()).cards.map(({ showsScreen }) => showsScreen)).toEqual(Array(6).fill(false));
  await expectNoProblems(phone);
});

test("the menu's card can be forwarded, though a group card was sent from the same screen", async () => {
  const phone = await lab().phone({ hasConsented: true });
  await phone.press('icon/ranking');
  await phone.press('icon/group');
  await comeBack(phone);
  await phone.happen({ type: 'menuShare', target: 'chat' });
  expect((await phone.host()).cards.map(({ hasTicket }) => hasTicket)).toEqual([true, false]);
});

test("opened from a group's toolbar, a run goes to that group and a progress card does not", async () => {
  const phone = await lab().phone({ faults: ['groupToolbar'] });
  await phone.play(three);
  for (const name of ['icon/share', 'icon/home', 'icon/settings', 'Back up', 'Send to myself']) await phone.press(name);
  expect((await phone.host()).cards.map(({ isToCurrentGroup }) => isToCurrentGroup)).toEqual([true, false]);
});
