import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { flightOf } from '../../../scripts/fairness/sample-run';
import { LEVEL_COUNT } from '../../../src/save/levels';
import { createGame, descendants } from '../../support/factory';

/** A Thursday. */
const TODAY = 20_811;
const flownOn = (...daysAgo) => ({ periods: { daily: Object.fromEntries(daysAgo.map((ago) => [TODAY - ago, 3])) } });
const lastDays = (count) => flownOn(...Array(count).keys());
const buttonOf = (game, name) => game.root.screen.buttons.find(({ label }) => label === name);
const wordsOn = (node) => descendants(node).flatMap(({ text }) => text ?? []);
const picturesOf = ({ root }, name) =>
  descendants(root.screen).filter(({ texture }) => texture === root.atlas.texture(name));

beforeEach(() => void vi.useFakeTimers({ now: Date.parse('2026-12-24T12:00:00+08:00') }));
afterEach(() => vi.useRealTimers());

describe('the title', () => {
  test('says that a tap flies Classic, and it does', () => {
    const game = createGame();
    expect(game.words).toContain('Tap to fly Classic');
    game.tap({ x: game.middle.x, y: 400 });
    expect(game.flight.course.mode).toBe('classic');
  });

  test.each(['en', 'zh_CN'])('has words on every button, in %s', (language) => {
    const { buttons } = createGame({ language }).root.screen;
    expect(buttons.map((button) => [button.label, wordsOn(button).length > 0])).toEqual(
      ['settings', 'birds', 'ranking', 'daily', 'levels', 'together'].map((name) => [name, true]),
    );
  });

  test('has Levels as its largest door, which names the next level', () => {
    const game = createGame({ language: 'zh_CN', save: { seals: { 0: 1, 1: 3 } } });
    const bySize = [...game.root.screen.buttons].sort((a, b) => b.width - a.width);
    expect(wordsOn(bySize[0])).toEqual(['闯关', expect.stringMatching(/^第 3 关 \S+$/)]);
  });

  test('counts the seals once no level has one left to win', () => {
    const seals = { ...Array(LEVEL_COUNT).fill(7) };
    expect(wordsOn(buttonOf(createGame({ save: { seals } }), 'levels'))).toContain(
      `Seals ${3 * LEVEL_COUNT}/${3 * LEVEL_COUNT}`,
    );
  });

  test.each([
    [flownOn(), ['Not flown yet']],
    [flownOn(1, 2), ['2-day streak', 'Not flown yet']],
    [flownOn(0, 1, 2), ['3-day streak', 'Flown']],
    [flownOn(2, 3), ['Not flown yet']],
    [lastDays(7), ['7-day streak', 'Flown', '7']],
    [lastDays(29), ['29-day streak', 'Flown', '14']],
    [{ restored: { dailyStreak: 30 } }, ['Not flown yet', '30']],
  ])('shows the streak, whether today is flown, and the highest honour (%#)', (save, words) => {
    expect(wordsOn(buttonOf(createGame({ save }), 'daily'))).toEqual(['Today', ...words]);
  });

  test('turns to the new day at midnight', () => {
    const game = createGame({ save: flownOn(0) });
    vi.setSystemTime(Date.parse('2026-12-25T00:00:01+08:00'));
    game.step();
    expect(wordsOn(buttonOf(game, 'daily'))).toContain('Not flown yet');
  });
});

describe('Today', () => {
  const opened = (options) => {
    const game = createGame(options);
    game.press('daily');
    return game;
  };

  test('writes its date as Chinese players do', () => {
    expect(opened({ language: 'zh_CN' }).words.join()).toContain('12月24日');
  });

  test("marks this week's flown days, and no day of last week", () => {
    const game = opened({ save: flownOn(1, 3, 4, 5) });
    expect([picturesOf(game, 'icon/check').length, game.words.filter((text) => /^[A-Z]$/.test(text))]).toEqual([
      2,
      ['T', 'T', 'F', 'S', 'S'],
    ]);
  });

  test.each([
    [6, 0, 'lantern: 1'],
    [7, 1, 'lantern: 7'],
    [14, 2, 'lantern: 16'],
    [30, 3, 'Every lantern is lit'],
  ])('after %i days in a row has %i lanterns lit', (days, lit, goal) => {
    const game = opened({ save: lastDays(days) });
    expect(picturesOf(game, 'menu/lantern').filter(({ alpha }) => alpha === 1)).toHaveLength(lit);
    expect(game.words.join()).toContain(goal);
  });

  test('leads to a result with the streak, the week and the honour that the flight has won', () => {
    const game = opened({ save: flownOn(1, 2, 3, 4, 5, 6) });
    game.tap();
    game.flap(flightOf('daily', TODAY, 1));
    const seen = new Set();
    for (let second = 0; second < 12; second++) for (const text of game.step(60) ?? game.words) seen.add(text);
    expect([...seen]).toEqual(expect.arrayContaining(['7-day streak', expect.stringMatching(/: 7-day daily streak$/)]));
    expect(picturesOf(game, 'icon/check')).toHaveLength(4);
  });
});
