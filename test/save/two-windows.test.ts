import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { replaceDraft } from '../../src/features/maker/drafts';
import { storeCard } from '../../src/features/maker/kept-cards';
import { otherOwnIds, takeName } from '../../src/friends/flyers';
import { Profile } from '../../src/save/profile';
import { withDeed, withFlight } from '../../src/save/records';
import { flown, memoryStorage } from '../support/factory';

function twoWindows(save = {}) {
  const storage = memoryStorage({ save });
  return { storage, one: new Profile(storage), other: new Profile(storage), third: () => new Profile(storage) };
}

const RACES = [1, 2, 4].map((gates) => flown(flightOf('classic', 4, gates)));
const DAILY = flown(flightOf('daily', 20_000, 1), { day: 20_000 });
const CHANGES = [
  ...[...RACES, DAILY].map((race) => (save) => withFlight(save, race)),
  ...[1, 2, 4].map((bit) => (save) => ({ ...save, seals: { ...save.seals, 0: save.seals[0] | bit } })),
  (save) => withDeed(save, 'friendWins'),
  (save) => ({ ...save, restored: { ...save.restored, classic: 30 } }),
  (save) => ({ ...save, totals: { ...save.totals, feathers: save.totals.feathers + 3 } }),
];

test('play in two windows, in any order, stores what the same play in one would', () => {
  const turn = fc.tuple(fc.constantFrom('one', 'other'), fc.constantFrom(...CHANGES), fc.boolean());
  fc.assert(
    fc.property(fc.array(turn, { maxLength: 12 }), (turns) => {
      const windows = twoWindows();
      const alone = new Profile(memoryStorage());
      for (const [name, change, looksFirst] of turns) {
        if (looksFirst) windows[name].catchUp();
        for (const profile of [windows[name], alone]) profile.commit(change(profile.save));
      }
      windows.one.write();
      windows.other.write();
      expect(windows.third().save).toEqual(alone.save);
    }),
  );
});

test('a paused run counts once, though the other window has read it as ended', () => {
  const { one, other, third } = twoWindows();
  one.withRunSoFar = (save) => withFlight(save, DAILY);
  one.write();
  other.commit(withFlight(other.save, DAILY));
  one.catchUp();
  one.withRunSoFar = (save) => save;
  one.commit(withFlight(one.save, DAILY));
  expect(third().save).toMatchObject({ totals: { flights: 2, gates: 2 }, dailyTries: { count: 2 } });
});

test('each window changes only the settings that were changed in it', () => {
  const { one, other, third } = twoWindows({ settings: { music: false } });
  one.change({ music: true, language: 'zh' });
  other.change({ sound: false });
  expect(third().settings).toMatchObject({ music: true, language: 'zh', sound: false });
});

test('new drafts all stay, a deleted one stays deleted, and one edited in both windows is kept both ways', () => {
  const { one, other, third } = twoWindows({ drafts: { 0: 'edited', 1: 'deleted' }, keptCards: { deleted: 'card' } });
  replaceDraft(one, 'edited', 'one way');
  replaceDraft(other, 'edited', 'another way');
  replaceDraft(one, 'deleted', undefined);
  storeCard(one, 'deleted', undefined);
  replaceDraft(other, undefined, 'new there');
  replaceDraft(one, undefined, 'new here');
  other.write();
  expect(Object.values(third().save.drafts).sort()).toEqual(['another way', 'new here', 'new there', 'one way']);
  expect(third().save.keptCards).toEqual({});
});

test('a name chosen in one window stands, and the old id is remembered once', () => {
  const { one, other, third } = twoWindows({ flyerId: 7 });
  takeName(one, 9);
  other.change({ sound: false });
  one.write();
  expect([third().save.flyerId, third().save.isNameChosen, otherOwnIds(third())]).toEqual([9, true, [7]]);
});

test.each(['', 'junk'])('a stored save that turns to %j under a running game is written again', (spoilt) => {
  const { storage, one, third } = twoWindows({ drafts: { 0: 'draft' }, settings: { music: false } });
  storage.values.save = spoilt;
  one.write();
  expect(third().save).toMatchObject({ drafts: { 0: 'draft' }, settings: { music: false } });
});

test("both windows' bests on friends' courses stay", () => {
  const { one, other, third } = twoWindows();
  const runs = [5, 6].map((seed) => flightOf('classic', seed, 2));
  other.cardBests.on(runs[0].course);
  one.cardBests.offer(runs[0]);
  other.cardBests.offer(runs[1]);
  expect(runs.map(({ course }) => third().cardBests.on(course)?.score)).toEqual([2, 2]);
});
