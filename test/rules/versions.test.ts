import { afterAll, beforeAll, expect, test } from 'vitest';
import { trace } from '../../check/trace';
import { flightOf } from '../../scripts/fairness/sample-run';
import { makeGoldens, readGoldens } from '../../scripts/replays/goldens';
import { chinaDay } from '../../src/formats/calendar';
import { runFromText, runToText } from '../../src/formats/run-text';
import { newRace, raceAgainst } from '../../src/race/choose-race';
import { replay } from '../../src/rules/run';
import { currentRules, VERSION_1, VERSIONS } from '../../src/rules/versions';
import { withFlight } from '../../src/save/records';
import { newSave } from '../../src/save/save';
import { createGame, flown } from '../support/factory';

const old = currentRules();
const madeUp = { ...old, version: old.version + 1, gravity: old.gravity + 40 };
const today = chinaDay(Date.now());
const [oldDaily, newDaily] = [old, madeUp].map((rules) => flightOf('daily', today, 6, rules));

beforeAll(() => void VERSIONS.push(madeUp));
afterAll(() => void VERSIONS.pop());

test('a run is read, played and written under its own version', () => {
  for (const run of [oldDaily, newDaily]) {
    const read = runFromText(runToText(run));
    expect([read.course.rules, replay(read).gates, runToText(read)]).toEqual([run.course.rules, 6, runToText(run)]);
  }
  expect(runFromText(runToText(oldDaily).replace(/^\d+/, madeUp.version))).toBe('damaged');
});

test("the first version's golden replays stand, and the new version gets its own", () => {
  for (const { recording, expected } of readGoldens(VERSION_1)) expect(trace(recording)).toBe(expected);
  for (const { recording, expected } of makeGoldens(madeUp))
    expect([Number.parseInt(recording, 10), expected]).toEqual([madeUp.version, expect.stringMatching(/^score/)]);
});

test("an old link to today's daily course is flown under its own rules, and is not ranked", () => {
  const game = createGame();
  game.root.receive({ kind: 'challenge', run: runFromText(runToText(oldDaily)) });
  expect(game.words.join()).toContain('not ranked');
  game.tap();
  game.flap(oldDaily);
  game.step(60);
  expect([game.words.includes('Draw'), game.storage.values.save.best.daily]).toEqual([true, 0]);
  expect(raceAgainst([{ ...newDaily, who: 'friend' }], newSave()).isRanked).toBe(true);
});

test("a new race is under the new rules, without this morning's ghost from the old", () => {
  const rivalsAfter = (run) => newRace('daily', withFlight(newSave(), flown(run, { day: today }))).rivals.length;
  expect([newRace('classic', newSave()).course.rules, rivalsAfter(oldDaily), rivalsAfter(newDaily)]).toEqual([
    madeUp,
    0,
    1,
  ]);
});
