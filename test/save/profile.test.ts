import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Profile } from '../../src/save/profile';
import { readSave } from '../../src/save/read-save';
import { bestRun } from '../../src/save/records';
import { newSave } from '../../src/save/save';
import version1 from '../fixtures/save-version-1.json';
import { memoryStorage } from '../support/factory';

/** What opening a version 1 save adds to it. */
const ADDED = {
  seals: {},
  drafts: {},
  keptCards: {},
  isEndingOwed: false,
  restored: newSave().restored,
  restoredStreaks: {},
  piecesMet: 0,
  deeds: { coursesMade: 0, friendRaces: 0, friendWins: 0 },
  flyerId: 0,
  sentAs: '',
  isNameChosen: false,
  dailyTries: { day: 0, count: 0 },
};

const withBest = (profile, classic) => ({ ...profile.save, best: { ...profile.save.best, classic } });

// The fixture is never edited: a later format adds a fixture, and a migration that makes this one pass.
test('a version 1 save opens whole, ghosts included', () => {
  const { save } = new Profile(memoryStorage({ save: version1 }));
  expect(save).toEqual({ ...version1, ...ADDED });
  expect([bestRun(save, 'classic', 0).score, bestRun(save, 'daily', 20_807).course.seed]).toEqual([27, 20_807]);
});

test('a missing save is a new one, and launching writes nothing', () => {
  const storage = memoryStorage();
  expect([new Profile(storage).save, storage.writes]).toEqual([newSave(), 0]);
});

test('one bad field, wherever it is, costs no other', () => {
  const paths = ['best', 'totals', 'peaks', 'settings', 'periods'].flatMap((group) =>
    Object.keys(version1[group]).map((key) => [group, key]),
  );
  fc.assert(
    fc.property(fc.constantFrom(...paths), fc.constantFrom(null, [], -1, 1.5, 1e99), ([group, key], junk) => {
      const stored = structuredClone(version1);
      stored[group][key] = junk;
      const expected = structuredClone({ ...version1, ...ADDED });
      expected[group][key] = newSave()[group][key];
      expect(readSave(stored)).toEqual({ save: expected, damaged: true });
    }),
  );
});

test('a bad entry in a table goes alone, and a number or a whole save that became text is recovered', () => {
  const stored = {
    best: { classic: '41' },
    periods: { daily: { 1: 5, 2: 'x', 3: 0 } },
    ghosts: { classic: 7, seasons: 'text' },
  };
  const { save } = readSave(JSON.stringify(stored));
  expect([save.best.classic, save.periods.daily, save.ghosts]).toEqual([41, { 1: 5, 3: 0 }, { seasons: 'text' }]);
});

test('whatever storage holds, reading gives a save that reads again unharmed', () => {
  const keys = fc.constantFrom(...Object.keys(newSave()));
  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), fc.dictionary(keys, fc.jsonValue())), (stored) => {
      const { save } = readSave(stored);
      expect(readSave(save)).toEqual({ save, damaged: false });
    }),
  );
});

test('an unreadable save is kept aside, and a second one does not replace it', () => {
  const storage = memoryStorage({ save: '{"best":{"classic":9' });
  new Profile(storage).change({ music: false });
  storage.values.save = [1];
  new Profile(storage).change({ sound: false });
  expect(storage.values).toMatchObject({
    'save.damaged': '{"best":{"classic":9',
    'save.damaged.2': [1],
    save: { version: 1 },
  });
});

test('an unreadable save stays where it is until it has been copied', () => {
  const storage = memoryStorage({ save: 'junk' });
  const profile = new Profile(storage);
  const { write } = storage;
  storage.write = (key, value) => (key === 'save' ? write(key, value) : JSON.parse('full'));
  profile.change({ music: false });
  expect([storage.values.save, profile.unsaved]).toEqual(['junk', true]);
});

test('after a failed read nothing is written until a read works, and then both sides are kept', () => {
  const storage = Object.assign(memoryStorage({ save: version1 }), { readFails: true });
  const profile = new Profile(storage);
  profile.commit({ ...withBest(profile, 3), totals: { ...profile.save.totals, flights: 1 } });
  profile.change({ sound: false });
  expect([storage.values.save, profile.unsaved]).toEqual([version1, true]);

  storage.readFails = false;
  profile.write();
  profile.write();
  const totals = { ...version1.totals, flights: version1.totals.flights + 1 };
  expect(storage.values.save).toEqual({
    ...version1,
    ...ADDED,
    totals,
    settings: { ...version1.settings, sound: false },
  });
});

test('a failed write is remembered, and the next one carries it', () => {
  const storage = Object.assign(memoryStorage(), { writeFails: true });
  const profile = new Profile(storage);
  profile.commit(withBest(profile, 12));
  expect(profile.unsaved).toBe(true);
  storage.writeFails = false;
  profile.write();
  expect([profile.unsaved, storage.values.save.best.classic]).toEqual([false, 12]);
});

test("a newer version's save keeps its number and its unknown fields and values", () => {
  const newer = structuredClone({ ...version1, ...ADDED, version: 7, pets: [{ name: 'x' }] });
  Object.assign(newer.best, { night: 5, lantern: { stars: 3 } });
  Object.assign(newer.peaks, { mood: 'calm' });
  Object.assign(newer.settings, { language: 'ja', bird: 'dragon', volume: 0.4 });
  Object.assign(newer.ghosts, { night: '2.n.1.1.A.e' });
  const storage = memoryStorage({ save: newer });
  const profile = new Profile(storage);
  profile.commit(withBest(profile, 99));
  expect(storage.values).toEqual({ save: { ...newer, best: { ...newer.best, classic: 99 } } });
});
