import { expect, onTestFinished, test, vi } from 'vitest';
import { tenYearsSave } from '../../scripts/bench/saves';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DEVICES } from '../../scripts/simulator/devices';
import { withFlight } from '../../src/save/records';
import { longestDailyStreak } from '../../src/save/streaks';
import { createGame, descendants, flown, viewportOf } from '../support/factory';

const run = flightOf('classic', 4, 2);
const picture = ({ root }) =>
  descendants(root.screen).map((node) => [node.text, node.texture?.frame, node.x, node.y, node.scale.x.toFixed(6)]);

test('a result that was made ahead is the one that would be made at once, even after a resize in between', () => {
  for (const device of [DEVICES.iphone, DEVICES.tall]) {
    const game = createGame({ device: DEVICES.iphone });
    game.fly(run);
    game.step(30);
    expect(game.screen).toBe('PlayScreen');
    if (device === DEVICES.tall) game.root.resize(viewportOf(device));
    game.step(400);
    const ahead = picture(game);
    game.root.screen.layOut();
    expect([game.screen, picture(game)]).toEqual(['ResultScreen', ahead]);
  }
});

test('a past screen is destroyed', () => {
  const game = createGame();
  game.fly(run);
  game.step(60);
  const first = descendants(game.root.screen);
  game.fly(run);
  expect(first.filter((node) => !node.destroyed)).toEqual([]);
});

test('a crash copies only the table of scores that it raises, and changes no earlier save', () => {
  const before = tenYearsSave();
  const written = JSON.stringify(before);
  const lower = withFlight(before, flown(run, { day: Number(Object.keys(before.periods.daily).at(-1)) }));
  const nextDay = Number(Object.keys(before.periods.daily).at(-1)) + 1;
  const daily = withFlight(before, flown(flightOf('daily', nextDay, 1), { day: nextDay }));
  expect([lower.periods.classic === before.periods.classic, lower.periods.daily === before.periods.daily]).toEqual([
    true,
    true,
  ]);
  expect([before, daily].map(longestDailyStreak)).toEqual([3653, 3654]);
  expect([JSON.stringify(before) === written, written.length < 100_000]).toEqual([true, true]);
});

test("a crash writes a usual save at once, and ten years' while the picture is frozen", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const flightsStored = [{ best: { classic: 1 } }, tenYearsSave()].map((save) => {
    const game = createGame({ save });
    const added = () => game.storage.values.save.totals.flights - (save.totals?.flights ?? 0);
    game.fly(run);
    const atTheCrash = added();
    vi.advanceTimersByTime(50);
    return [atTheCrash, added()];
  });
  expect(flightsStored).toEqual([
    [1, 1],
    [0, 1],
  ]);
});
