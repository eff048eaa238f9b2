import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { flightOf } from '../../../scripts/fairness/sample-run';
import { createGame } from '../../support/factory';
import { linkOf } from '../../support/query';

const ONE_GATE = flightOf('classic', 0, 1);
const cheers = (game) => game.sounds.filter((name) => name === 'win' || name === 'record');
const hasFireworks = (game) => game.root.screen.fireworks.children.length > 0;

// Every new course is that of seed 0.
beforeEach(() => void vi.spyOn(Math, 'random').mockReturnValue(0));
afterEach(() => vi.restoreAllMocks());

function inFlock(best) {
  const game = createGame({ save: { best: { classic: best } } });
  game.press('together');
  game.press('flock');
  game.step(10);
  game.tap();
  return game;
}

function flyToResult(game) {
  game.flap(ONE_GATE);
  while (game.screen === 'PlayScreen' || game.root.screen.isLocked) game.step();
  return game;
}

test('a record in the Flock is called one, and cheered', () => {
  const game = flyToResult(inFlock(0));
  expect([game.words.includes('New best 1'), cheers(game), hasFireworks(game)]).toEqual([true, ['record'], true]);
});

test('a plain score is not cheered, can be shared, and leads back to the Flock', () => {
  const game = flyToResult(inFlock(5));
  expect([game.words.includes('Score 1'), cheers(game), hasFireworks(game)]).toEqual([true, [], false]);
  game.press('share');
  expect(linkOf(game.cards[0].query).run.score).toBe(1);
  game.press('back');
  expect(game.words).toContain('The last bird flying wins');
});

test('the last bird flying is told so at once, is cheered as the winner, and can go home', () => {
  const game = inFlock(5);
  for (const { flight } of game.root.screen.race.company) flight.phase = 'landed';
  game.step();
  expect(game.words).toContain('No. 1');
  flyToResult(game);
  expect([game.words.includes('No. 1'), cheers(game), hasFireworks(game)]).toEqual([true, ['win'], true]);
  game.press('home');
  expect(game.screen).toBe('TitleScreen');
});
