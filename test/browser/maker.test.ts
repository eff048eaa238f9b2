import { expect, test } from 'vitest';
import { courseOfDraft } from '../../src/features/maker/draft';
import { madeQuery } from '../../src/formats/link';
import { expectNoProblems, linesOn, useLab } from '../support/lab';
import { cruise } from '../support/made';

const lab = useLab();
const lastCard = async (phone) => (await phone.host()).cards.at(-1);

async function finish(phone, run) {
  await phone.step(20);
  await phone.fly(run);
  await phone.step(150);
}

test('A makes a course, finishes it and shares it; B opens it cold, races the ghost and keeps it', async () => {
  const a = await lab().phone({ player: 'Ann', device: 'small' });
  for (const name of ['Together', 'Maker', 'New course', 'Blank course', 'Bamboo', 'Another']) await a.press(name);
  await a.relaunch();
  for (const name of ['Together', 'Maker']) await a.press(name);
  for (const name of ['Spring', 'Fly it all']) await a.press(name);
  const run = cruise(courseOfDraft((await a.stored()).drafts[0]));
  await finish(a, run);
  await a.press('Share');
  const card = await lastCard(a);
  expect([run.course.pieces.length, card.query]).toEqual([2, madeQuery(run)]);

  const menuQuery = async () => {
    await a.happen({ type: 'menuShare', target: 'chat' });
    return (await lastCard(a)).query;
  };
  expect(await menuQuery()).toBe(card.query);
  for (const name of ['Edit', 'Spring']) await a.press(name);
  expect(await menuQuery()).toBe(card.query.replace('100.1.A', '100.1.B'));
  await a.press('Bamboo');
  expect(await menuQuery()).toBe('');
  for (const name of ['Undo', 'Undo', 'Redo', 'Undo']) await a.press(name);
  expect(await menuQuery()).toBe(card.query);

  const b = await lab().phone({ player: 'Bo', device: 'android', entrance: await lab().ask('entranceOf', card) });
  await b.step(20);
  expect(await linesOn(b)).toContain("A friend's course");
  await finish(b, run);
  expect(await linesOn(b)).toContain('Draw');
  await b.press('Keep');
  expect(await b.stored()).toMatchObject({
    drafts: { 0: card.query.split('.').slice(1, 3).join('.') },
    totals: { flights: 0 },
  });
  await b.relaunch({ entrance: undefined });
  await b.press('Together', 'Maker', 'Spring');
  await finish(b, run);
  expect(await linesOn(b)).toContain('Draw');
  await Promise.all([a, b].map(expectNoProblems));
});
