import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { Colour } from '../../src/ui/colours';
import { countColour, expectNoProblems, linesOn, useLab } from '../support/lab';
import { linkOf } from '../support/query';

const lab = useLab();

async function share(phone, target) {
  await phone.happen({ type: 'menuShare', target });
  return (await phone.host()).cards.at(-1);
}

test('one card gathers three phones, by a chat, a copied link and favourites', async () => {
  let card: Awaited<ReturnType<typeof share>>;
  const scores = [];
  for (const [gates, target] of [
    [3, 'chat'],
    [1, 'link'],
    [2, 'favourites'],
  ]) {
    const phone = await lab().phone({ player: target, entrance: card && (await lab().ask('entranceOf', card)) });
    if (card) expect(await linesOn(phone)).toContain('Score to beat 3');
    await phone.play(flightOf('classic', 31, gates));
    await phone.happen({ type: 'random', value: gates / 7 });
    card = await share(phone, target);
    scores.unshift(gates);
    const { run, relay = [run] } = linkOf(card.query);
    expect(relay.map(({ score }) => score)).toEqual(scores);
    await expectNoProblems(phone);
  }
  // The sender's row is one of three, and gold.
  expect((await countColour(card.image, Colour.gold)) / (500 * 400)).toBeCloseTo(0.13, 1);
});

test("the daily picture marks summer's gates only if the run reached them, and falls back if it cannot be drawn", async () => {
  const summers = [];
  for (const gates of [2, 12]) {
    const phone = await lab().phone();
    await phone.press('icon/daily');
    await phone.play(flightOf('daily', 20_621, gates));
    summers.push(await countColour((await share(phone, 'chat')).image, Colour.jade));
    await expectNoProblems(phone);
    await phone.happen({ type: 'troubles', troubles: { faults: ['cardFails'] } });
    expect((await share(phone, 'chat')).imageUrl).toBe('images/share.png');
  }
  expect(summers[1] - summers[0]).toBeGreaterThan(800);
});
