import { expect, test } from 'vitest';
import { flightOf } from '../../../scripts/fairness/sample-run';
import { progressQuery } from '../../../src/formats/link';
import { earningsOf } from '../../../src/save/earnings';
import { LEVEL_COUNT } from '../../../src/save/levels';
import { newSave } from '../../../src/save/save';
import { createGame } from '../../support/factory';
import { linkOf } from '../../support/query';

function resultOf(run, save) {
  const game = createGame({ save });
  game.fly(run);
  game.step(120);
  return game.words;
}

test.each([
  [{ best: { daily: 29 }, periods: { daily: { 19999: 29 } } }, false],
  [{ restored: { daily: 29 } }, false],
  [{ best: { daily: 2 }, periods: { daily: { 19999: 2 } } }, true],
])("with %j, the day's first daily run is a record: %s", (save, isRecord) => {
  expect(resultOf(flightOf('daily', 20_000, 5), save).includes('New best')).toBe(isRecord);
});

test.each([
  [{ best: { classic: 18 } }, ['16 more for Silver']],
  [{ restored: { classic: 39 } }, ['36 more for Jade']],
  [{ best: { classic: 40 } }, []],
  [{ best: { classic: 7 } }, ['6 more for Bronze']],
])('with %j, a run of 4 aims at no medal that is already won', (save, lines) => {
  const words = resultOf(flightOf('classic', 6, 4), { ...save, totals: { gates: 9 }, seals: { 0: 1 } });
  expect(words.filter((text) => text.includes(' more for '))).toEqual(lines);
});

test('seals of levels that a later version has are kept and passed on, but not counted', () => {
  const game = createGame({ save: { seals: { '-1': 7, '0.5': 7 } } });
  const seals = Array(LEVEL_COUNT + 6).fill(7);
  game.root.receive(linkOf(progressQuery({ ...earningsOf(newSave(), 0), seals })));
  game.step(15);
  game.press('merge');
  game.press('levels');
  expect(game.words).toContain(`Seals ${3 * LEVEL_COUNT}/${3 * LEVEL_COUNT}`);
  expect(earningsOf(game.storage.values.save, 0).seals).toEqual(seals);
});
