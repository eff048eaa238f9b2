import { expect, test } from 'vitest';
import { QuadPacker } from '../../adapter/quad-packer';
import { readLevels } from '../../scripts/assets/levels';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DEVICES } from '../../scripts/simulator/devices';
import { createGame } from '../support/factory';
import { screensOf } from '../support/pixels';

test.each(['classic', 'seasons'])(
  'every ten gates of %s draw 2.2 screens a frame at most, and its result 3',
  (mode) => {
    const game = createGame();
    const packer = new QuadPacker(game.root);
    const run = flightOf(mode, 2026, 80);
    const flight = game.fly(run, { until: 1 });
    const byTens = Array.from({ length: 8 }, () => []);
    while (flight.phase === 'flying') {
      game.flap(run, flight.tick + 20);
      byTens[Math.floor(flight.gates / 10)]?.push(screensOf(packer, DEVICES.iphone));
    }
    const means = byTens.map((frames) => frames.reduce((sum, screens) => sum + screens) / frames.length);
    expect(Math.min(...means)).toBeGreaterThan(1);
    expect(Math.max(...means)).toBeLessThan(2.2);
    game.step(300);
    expect(game.screen).toBe('ResultScreen');
    expect(screensOf(packer, DEVICES.iphone)).toBeLessThan(3);
  },
);

test('the world darkens behind a menu, mist and all, is not drawn behind the map, and comes back', () => {
  const game = createGame();
  const { world } = game.root;
  const looks = ['settings', 'back', 'levels', 'back'].map((button) => {
    game.press(button);
    return [world.visible, world.tint < 0xffffff, world.clearColour < world.light.palette.mist];
  });
  const plain = [true, false, false];
  expect(looks).toEqual([[true, true, true], plain, [false, true, true], plain]);
});

test('the sun pales to a moon in a darkened world, and has its colour again after', () => {
  const game = createGame();
  const { backdrop, light } = game.root.world;
  const tints = ['settings', 'back'].map((button) => {
    game.press(button);
    return backdrop.sky.sun.tint;
  });
  expect(tints).toEqual([0xffffff, light.palette.sun]);
  expect(light.palette.sun).not.toBe(0xffffff);
});

test('every level draws 2.2 screens a frame at most', () => {
  const means = readLevels().map((run, level) => {
    const game = createGame();
    const packer = new QuadPacker(game.root);
    game.open('level', level);
    game.step(30);
    game.tap();
    const { flight } = game;
    const frames = [];
    while (flight.phase === 'flying') {
      frames.push(screensOf(packer, DEVICES.iphone));
      game.flap(run, flight.tick + 20);
    }
    expect(flight.hasFinished).toBe(true);
    return frames.reduce((sum, screens) => sum + screens) / frames.length;
  });
  expect(Math.max(...means)).toBeLessThan(2.2);
});
