import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { SCENES } from '../../scripts/simulator/scenes';
import made from '../fixtures/made-link.json';
import { createGame } from '../support/factory';
import { linkOf } from '../support/query';

const buttonsOf = (game) => game.root.screen.buttons.map(({ label }) => label).filter((label) => label !== 'back');

function crash(game) {
  game.step(30);
  game.tap();
  game.step(300);
  return buttonsOf(game);
}

function isOfferedAfter(game, gates, terms) {
  game.fly(flightOf('classic', 6, gates), terms);
  game.step(120);
  return buttonsOf(game).includes('offer');
}

const WAYS_IN = {
  Classic() {},
  'Four Seasons': (game) => game.open('seasons'),
  'the daily course': (game) => game.open('daily'),
  'the Flock': (game) => game.open('flock'),
  'a challenge': (game) => game.root.receive(linkOf(SCENES.challenge())),
  'a relay': (game) => game.root.receive(linkOf(SCENES.relay())),
  "a friend's course": (game) => game.root.receive(linkOf(made.query)),
};

test.each(Object.keys(WAYS_IN))('every result of %s offers level 1, among four buttons at most', (name) => {
  const game = createGame();
  WAYS_IN[name](game);
  for (let tries = 0; tries < 3; tries++) {
    const buttons = crash(game);
    expect([buttons.includes('offer'), buttons.length <= 4]).toEqual([true, true]);
  }
});

test('the offer opens level 1, and stands until that has been flown', () => {
  const game = createGame();
  crash(game);
  game.press('offer');
  expect(game.words.filter((text) => text.startsWith('1  '))).toHaveLength(1);
  game.step(10);
  game.press('back');
  expect(buttonsOf(game)).toContain('offer');
  game.step(10);
  game.press('offer');
  crash(game);
  game.root.router.home();
  expect(crash(game)).not.toContain('offer');
});

test('one lucky run does not end the offer, and ten gates do', () => {
  const game = createGame();
  expect([0, 0, 6, 0, 10, 0].map((gates) => isOfferedAfter(game, gates))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('it is not made to one who passes gates with ease, has a seal, or has just beaten a friend', () => {
  const rivals = [{ ...flightOf('classic', 6, 1), who: 'friend' }];
  expect([
    isOfferedAfter(createGame(), 6),
    isOfferedAfter(createGame({ save: { seals: { 1: 1 } } }), 0),
    isOfferedAfter(createGame(), 2, { rivals, isRanked: false }),
  ]).toEqual([false, false, false]);
});
