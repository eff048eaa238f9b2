import { expect, test } from 'vitest';
import { readLevels } from '../../scripts/assets/levels';
import { replay } from '../../src/rules/run';
import { earningsOf, withEarnings } from '../../src/save/earnings';
import { LEVEL_COUNT } from '../../src/save/levels';
import { readSave } from '../../src/save/read-save';
import { newSave } from '../../src/save/save';
import { bestLevelRun, isOpen, nextLevel, sealCount, sealsAt, withLevel } from '../../src/save/seals';

const [first] = readLevels();
const crashAfter = (last) => replay({ ...first, flaps: first.flaps.filter((tick) => tick < last) });
const saveOf = (stored) => readSave(stored).save;
const afterFinishes = (...seals) => seals.reduce((save, won) => withLevel(save, 0, replay(first), won), newSave());

test('a plainer finish, or a crash, takes no seal away', () => {
  const save = afterFinishes(7, 1);
  expect([sealsAt(save, 0), sealsAt(withLevel(save, 0, crashAfter(200), 0), 0)]).toEqual([7, 7]);
});

test('seals won on separate flights add up, and none counts twice', () => {
  expect([afterFinishes(3, 5), afterFinishes(5, 5)].map(sealCount)).toEqual([3, 2]);
});

test("a progress card adds its seals to each level's own", () => {
  const card = earningsOf(saveOf({ seals: { 0: 1, 1: 5, 3: 3, 23: 7 } }), 24);
  const merged = withEarnings(saveOf({ seals: { 0: 7, 1: 3, 2: 1 } }), card);
  expect(merged.seals).toEqual({ 0: 7, 1: 7, 2: 1, 3: 3, 23: 7 });
});

test("a level's ghost is its furthest flight, to the end of its fall", () => {
  const [near, far] = [crashAfter(200), crashAfter(400)];
  for (const flights of [
    [near, far],
    [far, near],
  ]) {
    const save = flights.reduce((before, flight) => withLevel(before, 0, flight, 0), newSave());
    expect(bestLevelRun(save, 0, first.course)).toMatchObject({ score: far.score, isWhole: true });
  }
});

test('a level opens with exactly the seals that it asks for', () => {
  const opensSeventh = (seals) => isOpen(saveOf({ seals }), 6);
  expect([opensSeventh({ 0: 7, 1: 7 }), opensSeventh({ 0: 7, 1: 7, 2: 1 })]).toEqual([false, true]);
});

test.each([
  [{}, 0],
  [{ 0: 1 }, 1],
  [{ 0: 7, 1: 1, 3: 7 }, 2],
  [{ 0: 1, 1: 1, 2: 1, 3: 1, 4: 1, 5: 1 }, 0],
  [Object.fromEntries(Array.from({ length: LEVEL_COUNT }, (_, level) => [level, level === 9 ? 3 : 7])), 9],
  [Object.fromEntries(Array.from({ length: LEVEL_COUNT }, (_, level) => [level, 7])), undefined],
])('with the seals %j, the level to fly next is %s', (seals, level) => {
  expect(nextLevel(saveOf({ seals }))).toBe(level);
});
