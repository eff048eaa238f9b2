import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { LONGEST_QUERY, progressQuery } from '../../src/formats/link';
import { earningsOf, withEarnings } from '../../src/save/earnings';
import { readSave } from '../../src/save/read-save';
import { bestOf, bestRun, cloudScores, withFlight } from '../../src/save/records';
import { newSave } from '../../src/save/save';
import { ACHIEVEMENTS, BIRDS, isReached } from '../../src/save/unlocks';
import card from '../fixtures/progress-card-1.json';
import version1 from '../fixtures/save-version-1.json';
import { createGame, flown } from '../support/factory';
import { linkOf } from '../support/query';

const cardOf = (save) => linkOf(progressQuery(earningsOf(save, 24))).earnings;
const numbers = (group) =>
  fc.record(Object.fromEntries(Object.keys(newSave()[group]).map((name) => [name, fc.nat(600)])));
const saves = fc
  .record({
    best: numbers('best'),
    totals: numbers('totals'),
    peaks: numbers('peaks'),
    seals: fc.dictionary(fc.nat(23).map(String), fc.integer({ min: 1, max: 7 })),
    periods: fc.record({ daily: fc.dictionary(fc.nat(6).map(String), fc.nat(50)) }),
  })
  .map((stored) => readSave(stored).save);
const earned = (save) => [...ACHIEVEMENTS, ...BIRDS].filter((goal) => isReached(goal, save));

test('merging keeps all that either side had earned, and twice is the same as once', () => {
  fc.assert(
    fc.property(saves, saves, (here, there) => {
      const merged = withEarnings(here, cardOf(there));
      expect(withEarnings(merged, cardOf(there))).toEqual(merged);
      const { seals, counts } = cardOf(merged);
      for (const side of [here, there]) {
        expect(earned(merged)).toEqual(expect.arrayContaining(earned(side)));
        expect(cardOf(side).seals.filter((bits, level) => bits & ~seals[level])).toEqual([]);
        expect(Object.entries(cardOf(side).counts).filter(([name, count]) => count > counts[name])).toEqual([]);
      }
    }),
  );
});

test('nothing restored enters a ranking', () => {
  fc.assert(
    fc.property(saves, saves, (here, there) => {
      expect(cloudScores(withEarnings(here, cardOf(there)), 3)).toEqual(cloudScores(here, 3));
    }),
  );
});

test('a flight below a restored best is still ranked, and kept as the ghost', () => {
  const save = withFlight(withEarnings(newSave(), linkOf(card.query).earnings), flown(flightOf('classic', 1, 4)));
  expect([bestOf(save, 'classic'), cloudScores(save, 0)[0].best, bestRun(save, 'classic', 0).score]).toEqual([
    27, 4, 4,
  ]);
});

// The fixture is never edited.
test('a released card opens whole, and so does one with counts that a later version added', () => {
  expect(linkOf(card.query)).toEqual({ kind: 'progress', earnings: card.earnings });
  expect(linkOf(card.query.replace(/\.E$/, '.7.z.E')).earnings).toEqual(card.earnings);
});

test('a card that is cut anywhere is refused', () => {
  for (let length = 'f=101.'.length; length < card.query.length; length++)
    expect(linkOf(card.query.slice(0, length))).toEqual({ kind: 'damaged' });
});

test('the largest save still makes a card that opens', () => {
  const save = newSave();
  for (const group of [save.best, save.totals, save.peaks])
    for (const name in group) group[name] = Number.MAX_SAFE_INTEGER;
  expect(progressQuery(earningsOf(save, 24)).length).toBeLessThan(LONGEST_QUERY);
  expect(cardOf(save).counts.gates).toBe(36 ** 6 - 1);
});

test('a card sent from settings is offered on another phone, and merged only when asked', () => {
  const old = createGame({ save: { ...version1, seals: { 0: 7, 1: 1 } } });
  for (const name of ['settings', 'progress', 'sendToSelf']) old.press(name);
  expect(old.cards[0].toCurrentGroup).toBe(false);
  const fresh = createGame();
  fresh.root.receive(linkOf(old.cards[0].query));
  fresh.step(15);
  expect(fresh.words).toEqual(expect.arrayContaining(['0  +4', '0  +27']));
  expect(fresh.storage.writes).toBe(0);
  fresh.press('merge');
  expect(fresh.words).toEqual(expect.arrayContaining(['Best 27', 'Progress merged']));
  expect(fresh.storage.values.save).toMatchObject({
    seals: { 0: 7, 1: 1 },
    best: { classic: 0 },
    totals: version1.totals,
  });
});

test('beside a save that cannot be read, no card is sent or merged', () => {
  const game = createGame({ save: version1 });
  game.storage.readFails = true;
  Object.assign(game.root.services.profile, { hasRead: false, save: newSave() });
  for (const name of ['settings', 'progress', 'sendToSelf']) game.press(name);
  game.root.receive(linkOf(card.query));
  game.step(15);
  game.press('merge');
  expect([game.cards, game.root.services.profile.save, game.screen]).toEqual([[], newSave(), 'ProgressScreen']);
});
