import { expect, test } from 'vitest';
import { readLevels } from '../../scripts/assets/levels';
import { flightOf } from '../../scripts/fairness/sample-run';
import { replay } from '../../src/rules/run';
import { mergeSaves } from '../../src/save/merge-saves';
import { readSave } from '../../src/save/read-save';
import { bestRun, withFlight } from '../../src/save/records';
import { newSave } from '../../src/save/save';
import { withLevel } from '../../src/save/seals';
import { flown } from '../support/factory';

const merged = (stored, played) => mergeSaves(readSave(stored).save, readSave(played).save);
const eitherWay = (one, other) => [merged(one, other), merged(other, one)];

test('each level keeps the seals of both sides', () => {
  for (const { seals } of eitherWay({ seals: { 0: 7, 1: 3, 2: 1 } }, { seals: { 0: 1, 1: 5, 3: 3 } }))
    expect(seals).toEqual({ 0: 7, 1: 7, 2: 1, 3: 3 });
});

test("a mode's better ghost is kept, and so is one that only one side has", () => {
  const [worse, better] = [2, 5].map((gates) => withFlight(newSave(), flown(flightOf('classic', 4, gates))));
  for (const save of [...eitherWay(worse, better), ...eitherWay({}, better)])
    expect(bestRun(save, 'classic', 0).score).toBe(5);
});

test("a level's better ghost is kept, and so is one that only one side has", () => {
  const [level] = readLevels();
  const [worse, better] = [200, Infinity].map((last) =>
    withLevel(newSave(), 0, replay({ ...level, flaps: level.flaps.filter((tick) => tick < last) }), 0),
  );
  for (const save of [...eitherWay(worse, better), ...eitherWay({}, better)])
    expect(save.ghosts).toEqual(better.ghosts);
});

test('each record is the higher of the two', () => {
  const one = { best: { classic: 9, seasons: 1 }, peaks: { perfectStreak: 4 }, periods: { daily: { 1: 5, 2: 1 } } };
  const other = { best: { classic: 2, seasons: 7 }, peaks: { journeyGates: 6 }, periods: { daily: { 2: 3, 3: 0 } } };
  for (const save of eitherWay(one, other))
    expect(save).toMatchObject({
      best: { classic: 9, seasons: 7 },
      peaks: { perfectStreak: 4, journeyGates: 6 },
      periods: { daily: { 1: 5, 2: 3, 3: 0 } },
    });
});

test('the drafts of both sides stay, the stored ones first', () => {
  const { drafts } = merged({ drafts: { 0: '1.AAAkm', 1: '1.BAAkm' } }, { drafts: { 0: '1.CAAkm' } });
  expect(Object.values(drafts)).toEqual(['1.AAAkm', '1.BAAkm', '1.CAAkm']);
});

test('the player keeps the name that friends know, or else the one just given', () => {
  expect([merged({ flyerId: 7 }, { flyerId: 9 }), merged({}, { flyerId: 9 })]).toMatchObject([
    { flyerId: 7 },
    { flyerId: 9 },
  ]);
});

test("a day's tries add up, and a side that has made none changes nothing", () => {
  const stored = { dailyTries: { day: 5, count: 2 } };
  const plays = [{ dailyTries: { day: 5, count: 3 } }, { dailyTries: { day: 6, count: 1 } }, {}];
  expect(plays.map((played) => merged(stored, played).dailyTries)).toEqual([
    { day: 5, count: 5 },
    { day: 6, count: 1 },
    { day: 5, count: 2 },
  ]);
});

test('deeds done while the save could not be read are added to its own', () => {
  const merged = eitherWay({ deeds: { friendWins: 2, coursesMade: 1 } }, { deeds: { friendWins: 1 } });
  for (const { deeds } of merged) expect(deeds).toEqual({ coursesMade: 1, friendRaces: 0, friendWins: 3 });
});
