import { expect, test } from 'vitest';
import { LANGUAGES } from '../../../.generated/languages';
import { flightOf } from '../../../scripts/fairness/sample-run';
import { challengeQuery, relayQuery } from '../../../src/formats/link';
import { THREE_DIGITS } from '../../../src/formats/relay';
import { choiceOf, FLYER_COLOURS, idOf, WORDS_IN_A_LIST, wordList } from '../../../src/friends/names';
import { translator } from '../../../src/ui/words';
import { createGame } from '../../support/factory';
import { cutAt, flyToResult, levels } from '../../support/levels';
import { linkOf } from '../../support/query';
import { press } from '../../support/touches';

const run = (gates) => flightOf('classic', 9, gates);
const entry = (id, gates) => ({ ...run(gates), flyer: { id, bird: 0 } });
const GOLD_MOON_IN_PURPLE = ['first 4', 'last 5', 'colour 2'];

function open(query, game = createGame()) {
  game.root.receive(linkOf(query));
  game.step(30);
  return game;
}

function fly(game, gates) {
  game.step(30);
  game.tap();
  game.flap(run(gates));
  game.step(200);
  return game;
}

function cardOfOwnRun(game) {
  game.fly(run(4));
  game.step(200);
  return game.shareFromMenu().query;
}

function named(game = createGame()) {
  game.root.router.home();
  press(game, 'together', 'name', ...GOLD_MOON_IN_PURPLE, 'back');
  return game;
}

test.each(Object.keys(LANGUAGES))('each list in %s has twelve different words', (language) => {
  const t = translator(() => language);
  expect(['first', 'last'].map((part) => new Set(wordList(t, part)).size)).toEqual([WORDS_IN_A_LIST, WORDS_IN_A_LIST]);
});

test('every choice has an id that fits a link and reads back, and changing back gives the same id', () => {
  for (const oldId of [1, 863, 864, 131_072, THREE_DIGITS - 1])
    for (let index = 0; index < 864; index++) {
      const choice = choiceOf(index);
      const id = idOf(choice, oldId);
      expect([choiceOf(id), id > 0 && id < THREE_DIGITS, idOf(choice, idOf(choiceOf(7), id))]).toEqual([
        choice,
        true,
        id,
      ]);
    }
});

test("the name and colour that a player chooses are what a friend's phone shows", () => {
  const game = named();
  expect(game.words).toContain('I am Gold Moon');
  const friend = open(cardOfOwnRun(game));
  expect(friend.words).toEqual(expect.arrayContaining(['Gold Moon challenges you', 'Gold Moon']));
  expect(friend.root.world.headbands.children.map(({ tint }) => tint)).toEqual([FLYER_COLOURS[2]]);
  expect(fly(friend, 1).words).toContain('Gold Moon 4');
});

test('a named run is sent in the relay form, and an unnamed one in the plain form', () => {
  expect([cardOfOwnRun(named()).slice(0, 6), cardOfOwnRun(createGame())]).toEqual(['f=103.', challengeQuery(run(4))]);
});

test("a run that went out under an old name is still the player's, and goes on under the new one", () => {
  const game = createGame({ save: { flyerId: 5000 } });
  fly(open(relayQuery([entry(1, 3), entry(5000, 6)]), named(game)), 1);
  const { flyerId, sentAs } = game.storage.values.save;
  const onCard = linkOf(game.shareFromMenu().query).relay.map(({ flyer, score }) => [flyer.id, score]);
  expect([sentAs, onCard.sort((a, b) => b[1] - a[1])]).toEqual([
    '5000',
    [
      [flyerId, 6],
      [1, 3],
    ],
  ]);
});

test('a name can be chosen on arriving, and the challenge waits', () => {
  const game = open(relayQuery([entry(1, 3), entry(2, 8), entry(3, 6)]));
  press(game, 'name', ...GOLD_MOON_IN_PURPLE, 'back');
  expect(fly(game, 4).words).toEqual(expect.arrayContaining(['Gold Moon (you)', 'No. 3']));
});

test('a duel and a relay have one name', () => {
  const headings = [challengeQuery(run(3)), relayQuery([entry(1, 3), entry(2, 4)])].map((query) =>
    open(query).words.includes('Challenge'),
  );
  expect(headings).toEqual([true, true]);
});

test('a look at the ranking leaves the duel, and its card, as they were', () => {
  const game = fly(open(relayQuery([entry(1, 6)])), 2);
  const { query } = game.shareFromMenu();
  press(game, 'ranking');
  expect(game.shareFromMenu().query).toBe(query);
  press(game, 'back');
  game.step(30);
  expect(game.shareFromMenu().query).toBe(query);
  game.tap();
  expect(game.root.screen.liveRace).toMatchObject({ course: { seed: 9 }, leader: { score: 6, who: 'friend' } });
});

test("a friend's headband is not drawn on the player's bird when the two are in one place", () => {
  const game = open(relayQuery([entry(1, 3)]));
  const bandsAlpha = () => game.root.world.headbands.children[0].alpha;
  const waiting = bandsAlpha();
  game.tap();
  game.flap(run(3), 30);
  expect([waiting > 0.8, bandsAlpha()]).toEqual([true, 0]);
});

test("a level's table gives each flyer's finish or distance, and not the score that orders them", () => {
  const game = open(relayQuery([1, 2].map((id) => ({ ...levels[0], flyer: { id, bird: 0 } }))));
  const { score } = flyToResult(game, cutAt(0, 300));
  expect(game.words.filter((text) => text.startsWith('Finish +') || text === `${score}%`).length).toBeGreaterThan(2);
  expect(game.words).not.toContain(String(levels[0].score));
});
