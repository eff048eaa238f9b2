import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { createGame, FRAME_MS } from '../support/factory';

const isRising = (values) => values.every((value, index) => index === 0 || value >= values[index - 1]);

test('the first screen is there at once, and the next fades in over it, with every step drawn', () => {
  const game = createGame();
  const title = game.root.screen;
  game.step();
  expect(title.alpha).toBe(1);
  game.tap(game.positionOf('settings'));
  const frames = Array.from({ length: 8 }, () => ({
    isDrawn: game.root.update(FRAME_MS),
    coming: game.root.screen.alpha,
    gone: 1 - title.alpha,
  }));
  for (const name of ['coming', 'gone']) {
    const shares = frames.map((frame) => frame[name]);
    expect([shares[0] > 0, shares[0] < 0.5, isRising(shares), shares.at(-1) > 0.9]).toEqual([true, true, true, true]);
  }
  expect(frames.every(({ isDrawn }) => isDrawn)).toBe(true);
});

test('the world darkens by degrees behind a menu, and stays dark from one menu to the next', () => {
  const game = createGame();
  const dimmingsAfter = (name) => {
    game.tap(game.positionOf(name));
    return Array.from({ length: 15 }, () => game.step() ?? game.root.world.dimming);
  };
  const opening = dimmingsAfter('settings');
  const dark = game.root.screen.dimming;
  expect([opening[0] > 0, opening[0] < dark / 2, isRising(opening), opening.at(-1)]).toEqual([true, true, true, dark]);
  expect(dimmingsAfter('about')).toEqual(Array(15).fill(expect.closeTo(dark)));
});

test('nothing of a result hangs over the next flight', () => {
  const game = createGame();
  game.fly(flightOf('classic', 1, 0));
  game.step(90);
  game.tap();
  expect([game.screen, game.words.includes('Fly again')]).toEqual(['PlayScreen', false]);
});
