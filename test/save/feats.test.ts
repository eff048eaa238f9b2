import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { progressQuery } from '../../src/formats/link';
import { earningsOf } from '../../src/save/earnings';
import { newSave } from '../../src/save/save';
import { createGame, descendants } from '../support/factory';
import { linkOf } from '../support/query';

const deedsOf = (game) => game.storage.values.save.deeds;

function race(game, friendsGates, ...tries) {
  game.root.receive({ kind: 'challenge', run: flightOf('classic', 9, friendsGates) });
  game.step(30);
  for (const gates of tries) {
    game.tap();
    game.flap(flightOf('classic', 9, gates));
    game.step(200);
  }
}

function merge(game, earnings) {
  game.root.receive(linkOf(progressQuery(earnings)));
  game.step(15);
  game.press('merge');
}

test("a race with a friend's ghost counts, and a win counts once for each run that is beaten", () => {
  const game = createGame();
  race(game, 2, 1, 2);
  expect(deedsOf(game)).toMatchObject({ friendRaces: 2, friendWins: 0 });
  race(game, 2, 3, 4);
  expect(deedsOf(game).friendWins).toBe(1);
  race(game, 5, 6);
  expect(deedsOf(game).friendWins).toBe(2);
});

test('a flight alone is no deed', () => {
  const game = createGame();
  game.fly(flightOf('classic', 9, 3));
  game.step(200);
  expect(deedsOf(game)).toEqual(newSave().deeds);
});

test('deeds travel on a progress card, and a card from before they did takes none away', () => {
  const deeds = { coursesMade: 2, friendRaces: 9, friendWins: 4 };
  const game = createGame({ save: { deeds: { friendWins: 5 } } });
  merge(game, earningsOf({ ...newSave(), deeds }, 0));
  merge(game, { ...earningsOf(newSave(), 0), deeds: undefined });
  expect(deedsOf(game)).toEqual({ ...deeds, friendWins: 5 });
});

test('a bird that a progress card brings arrives with its picture', () => {
  const game = createGame();
  const save = newSave();
  save.totals.feathers = 10;
  merge(game, earningsOf(save, 0));
  const hasPicture = () =>
    descendants(game.root).some(({ texture }) => texture === game.root.atlas.texture('bird/kingfisher/1'));
  for (let frame = 0; frame < 600 && !hasPicture(); frame++) game.step();
  expect([hasPicture(), game.words.includes(game.root.t('newBird', 'Kingfisher'))]).toEqual([true, true]);
});

test("a lost challenge's goal is the lead", () => {
  const game = createGame();
  race(game, 5, 2);
  expect(game.words).toContain('4 more to take the lead');
});

test("a newcomer's first goals are five gates and then a level, not fifty flights", () => {
  const game = createGame();
  const goals = [0, 2, 2, 2].map((gates) => {
    game.fly(flightOf('classic', 9, gates));
    game.step(400);
    return ['Pass 5 gates', 'Finish a level'].find((goal) => game.words.includes(goal));
  });
  expect(goals).toEqual(['Pass 5 gates', 'Pass 5 gates', 'Pass 5 gates', 'Finish a level']);
});
