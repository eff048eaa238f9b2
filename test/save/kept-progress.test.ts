import { describe, expect, test } from 'vitest';
import { readLevels } from '../../scripts/assets/levels';
import { flightOf } from '../../scripts/fairness/sample-run';
import { progressQuery } from '../../src/formats/link';
import { replay } from '../../src/rules/run';
import { earningsOf, withEarnings } from '../../src/save/earnings';
import { mergeSaves } from '../../src/save/merge-saves';
import { readSave } from '../../src/save/read-save';
import { bestRun, withFlight } from '../../src/save/records';
import { bestLevelRun, withLevel } from '../../src/save/seals';
import { dailyStreak, longestDailyStreak } from '../../src/save/streaks';
import { createGame, flown } from '../support/factory';
import { linkOf } from '../support/query';

const saveOf = (stored) => readSave(stored).save;

describe('a running streak travels on a progress card', () => {
  const flownOn = (...days) => saveOf({ periods: { daily: Object.fromEntries(days.map((day) => [day, 3])) } });
  const cardOf = (save, today) => linkOf(progressQuery(earningsOf(save, today))).earnings;
  const five = flownOn(96, 97, 98, 99, 100);

  test.each([100, 101])('sent on day %i, and lapses as it would have', (today) => {
    const merged = withEarnings(flownOn(), cardOf(five, today));
    expect([100, 101, 102].map((day) => dailyStreak(merged, day))).toEqual([5, 5, 0]);
  });

  test('joins the days flown here, before and after, and travels on again', () => {
    const merged = withEarnings(flownOn(94, 95, 99, 101), cardOf(five, 100));
    expect([dailyStreak(merged, 101), longestDailyStreak(merged)]).toEqual([8, 8]);
    expect(dailyStreak(withEarnings(flownOn(), cardOf(merged, 101)), 102)).toBe(8);
  });

  test('with no score for those days, and in a form that the first release with cards reads', () => {
    expect(withEarnings(flownOn(), cardOf(five, 100)).periods).toEqual(flownOn().periods);
    expect(progressQuery(earningsOf(five, 100))).toMatch(/^f=101\.([A-H]{0,200})((?:\.[0-9a-z]{1,6}){13,40})\.E$/);
  });

  test('and the longest that a card can claim is counted without walking its days', () => {
    const streak = { lastDay: 36 ** 6 - 1, days: 36 ** 6 - 1 };
    expect(longestDailyStreak(withEarnings(flownOn(), { ...cardOf(five, 100), streak }))).toBe(streak.days);
  });
});

describe('a ghost that no longer replays gives way', () => {
  const [level] = readLevels();

  test.each(['130.A', '130.', 'junk'])("a level's '%s' is not raced, and any flight replaces it", (text) => {
    const stale = saveOf({ ghosts: { 'level-0': text } });
    const flownSave = withLevel(stale, 0, replay(level), 1);
    expect([bestLevelRun(stale, 0), bestLevelRun(flownSave, 0).flaps]).toEqual([undefined, level.flaps]);
    expect(mergeSaves(stale, flownSave).ghosts).toEqual(flownSave.ghosts);
  });

  test.each(['classic', 'daily'])('in %s, to a run below the best', (mode) => {
    const ghosts = { classic: '1.c.9.50.A.e', 'daily-0': '1.d.0.50.A.e' };
    const stale = saveOf({ ghosts, best: { [mode]: 50 }, periods: { daily: { 0: 50 } } });
    const run = flightOf(mode, 0, 2);
    const after = withFlight(stale, flown(run));
    expect([bestRun(after, mode, 0).flaps, after.best[mode]]).toEqual([run.flaps, 50]);
  });
});

describe('no write lowers what a hide stored of a paused run', () => {
  function paused() {
    const game = createGame();
    game.fly(flightOf('classic', 6, 1));
    game.step(100);
    game.fly(flightOf('classic', 6, 3), { until: 400 });
    game.root.suspend();
    game.root.services.profile.write();
    return game;
  }
  const storedOf = ({ storage }) => [storage.values.save.best.classic, storage.values.save.totals.flights];

  test.each([
    ['sharing', (game) => game.shareFromMenu()],
    ['a change of settings', (game) => game.root.services.profile.change({ rankings: true })],
  ])('not %s', (_, write) => {
    const game = paused();
    const { writes } = game.storage;
    write(game);
    expect([game.storage.writes > writes, storedOf(game)]).toEqual([true, [2, 2]]);
  });

  test('and the run is counted once when it ends', () => {
    const game = paused();
    game.tap();
    game.step(300);
    expect([game.screen, storedOf(game)[1]]).toEqual(['ResultScreen', 2]);
  });
});
