import { describe, expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DEVICES } from '../../scripts/simulator/devices';
import { LEVEL_COUNT } from '../../src/save/levels';
import { createGame } from '../support/factory';
import { drag, press } from '../support/touches';

const save = { seals: { ...Array(LEVEL_COUNT - 20).fill(7) }, drafts: { ...Array(20).fill('1.AAAkmAEAm') } };

function opened(destination, ...names) {
  const game = createGame({ device: DEVICES.small, save });
  game.open(destination);
  game.step(15);
  press(game, ...names);
  game.step(60);
  return game;
}

describe.each([
  { name: 'MapScreen', path: ['levels'], button: 'level 5', from: [400, 400], to: [320, 400] },
  { name: 'DraftsScreen', path: ['maker'], button: 'draft 6', from: [660, 230], to: [660, 150] },
])('on the $name', ({ name, path, button, from, to }) => {
  test('a finger that stops a glide presses nothing, and the next tap does', () => {
    const game = opened(...path);
    drag(game, from, to, 0);
    const place = game.positionOf(button);
    press(game, button);
    expect([game.screen, game.positionOf(button)]).toEqual([name, place]);
    press(game, button);
    expect(game.screen).not.toBe(name);
  });

  test('Back works during a glide', () => {
    const game = opened(...path);
    drag(game, from, to, 0);
    press(game, 'back');
    expect(game.screen).not.toBe(name);
  });

  test('a press is lost when another finger moves its button', () => {
    const game = opened(...path);
    const place = game.positionOf(button);
    game.root.touch('start', 1, place);
    drag(game, from, [from[0] - 30, from[1] - 30], 30);
    game.root.touch('end', 1, place);
    expect(game.screen).toBe(name);
  });

  test('a press outlasts a turn of the wheel, and a finger that rests elsewhere', () => {
    const game = opened(...path);
    const place = game.positionOf(button);
    game.root.touch('start', 1, place);
    game.root.wheel({ x: 0, y: 200 });
    drag(game, from, from, 2, null);
    game.root.touch('end', 1, place);
    expect(game.screen).not.toBe(name);
  });
});

test('a level that is still rolled up cannot be pressed', () => {
  const game = createGame({ device: DEVICES.small });
  game.open('levels');
  game.step();
  press(game, 'level 2');
  expect(game.screen).toBe('MapScreen');
  game.step(60);
  press(game, 'level 2');
  expect(game.screen).toBe('CourseScreen');
});

test('a press that slips from a row onto the back button over it does nothing', () => {
  const game = opened('maker');
  const back = game.positionOf('back');
  game.root.wheel({ x: 0, y: game.positionOf('draft 1').y - back.y });
  game.step();
  game.root.touch('start', 0, { x: back.x + 30, y: back.y });
  game.root.touch('end', 0, { x: back.x + 12, y: back.y });
  expect(game.screen).toBe('DraftsScreen');
});

describe('the wheel', () => {
  const movesOf = (game, read) =>
    [
      { x: 60, y: 0 },
      { x: 0, y: 60 },
      { x: -60, y: 5 },
    ].map((by) => {
      const before = read();
      game.root.wheel(by);
      game.step(30);
      return Math.round(before - read());
    });

  test('moves the map and the maker by either direction', () => {
    const [map, maker] = [opened('levels'), opened('maker', 'draft 1')];
    expect(movesOf(map, () => map.positionOf('level 5').x)).toEqual([60, 60, -60]);
    expect(movesOf(maker, () => maker.root.screen.view.finish.getGlobalPosition().x)).toEqual([60, 60, -60]);
  });

  test('moves a menu only up and down', () => {
    const game = opened('maker');
    expect(movesOf(game, () => game.positionOf('draft 1').y)).toEqual([0, 60, 5]);
  });

  test('does not end a replay, as Space does', () => {
    const game = createGame({ save });
    game.fly(flightOf('classic', 6, 3));
    game.step(200);
    press(game, 'replay');
    game.root.wheel({ x: 0, y: 60 });
    expect(game.screen).toBe('ReplayScreen');
    game.root.key('flap');
    expect(game.screen).toBe('ResultScreen');
  });
});
