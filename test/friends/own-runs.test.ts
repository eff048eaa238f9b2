import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { draftToText } from '../../src/features/maker/draft';
import { challengeQuery, madeQuery, relayQuery } from '../../src/formats/link';
import { appearanceOf } from '../../src/friends/flyers';
import { mergeSaves } from '../../src/save/merge-saves';
import { newSave } from '../../src/save/save';
import made from '../fixtures/made-link.json';
import { createGame } from '../support/factory';
import { linkOf } from '../support/query';

const ME = 7;
const VERDICTS = ['You win', 'Draw', 'Not this time', 'Still ahead'];
const run = (gates) => flightOf('classic', 9, gates);
const entry = (id, gates) => ({ ...run(gates), flyer: { id, bird: 1 } });
const level = linkOf(made.query).run;
const CRASH = { flaps: [0] };

function open(query, game = createGame({ save: { flyerId: ME } })) {
  game.root.receive(linkOf(query));
  game.step(30);
  return game;
}

function fly(game, ...runs) {
  for (const each of runs) {
    game.tap();
    game.flap(each);
    game.step(200);
  }
  return game;
}

const onCard = (game) => linkOf(game.shareFromMenu().query).relay.map(({ flyer, score }) => [flyer.id, score]);
const verdictOn = (game) => game.words.filter((text) => VERDICTS.includes(text));

/** Shares a lone run, and returns the card that a friend sends back. */
function returnedBy(game, friendsRun) {
  const friend = fly(open(game.shareFromMenu().query, createGame({ save: { flyerId: 2 } })), friendsRun);
  return friend.shareFromMenu().query;
}

function afterSharingSix() {
  const game = createGame({ save: { flyerId: ME } });
  game.fly(run(6));
  game.step(200);
  return game;
}

describe("each flyer's best stands", () => {
  const relay = relayQuery([entry(1, 3), entry(2, 4)]);
  const best = [
    [ME, 12],
    [1, 3],
    [2, 4],
  ];

  test('across retries, on the card and in the table', () => {
    const game = fly(open(relay), run(12), run(0));
    expect([onCard(game), game.words]).toEqual([best, expect.arrayContaining(['12'])]);
  });

  test('in one row, for a player who has never shared', () => {
    const game = open(relay, createGame());
    expect(
      [0, 5, 1].map((gates) => fly(game, run(gates)).words.filter((text) => text.endsWith('(you)')).length),
    ).toEqual([1, 1, 1]);
  });

  test('when another card of the same course is opened', () => {
    const game = fly(open(relay), run(12));
    expect(onCard(fly(open(relayQuery([entry(3, 1)]), game), run(0)))).toEqual([
      [ME, 12],
      [3, 1],
    ]);
  });

  test('after a relaunch', () => {
    const { storage } = fly(open(relay), run(12));
    const relaunched = createGame();
    relaunched.storage.values = storage.values;
    relaunched.root.services.profile.save.flyerId = ME;
    expect(onCard(fly(open(relay, relaunched), run(0)))).toEqual(best);
  });

  test('when it comes back on a card, where it keeps its turn, until it is beaten', () => {
    const game = fly(open(relayQuery([entry(1, 5), entry(ME, 5)])), run(1));
    expect(onCard(game).map(([id]) => id)).toEqual([1, ME]);
    expect(onCard(fly(game, run(6)))).toEqual([
      [ME, 6],
      [1, 5],
    ]);
  });

  test('when it was shared, and the answer comes without it', () => {
    const game = afterSharingSix();
    game.shareFromMenu();
    expect(onCard(fly(open(relayQuery([entry(1, 2)]), game), run(1)))[0]).toEqual([ME, 6]);
  });

  test('on a card that has one flyer twice', () => {
    expect(onCard(fly(open(relayQuery([entry(1, 2), entry(1, 5)])), run(1)))).toEqual([
      [ME, 1],
      [1, 5],
    ]);
  });

  test("on a friend's course", () => {
    const game = fly(open(madeQuery(level)), level, CRASH);
    expect(onCard(game)[0]).toEqual([ME, level.score]);
  });

  test.each(['junk', [null, 7, { course: 1 }], [{ course: '1.c.9', score: 99, flaps: 'A', isWhole: true }]])(
    'but %j in storage is no best',
    (stored) => {
      const game = open(relay);
      game.storage.values.bests = stored;
      expect(onCard(fly(game, run(1)))[0]).toEqual([ME, 1]);
    },
  );
});

describe('a verdict is against friends only', () => {
  test.each([
    [3, 'You win'],
    [0, 'Still ahead'],
  ])("after sharing a 6 and getting back a friend's 1, a %i is '%s'", (gates, verdict) => {
    const game = afterSharingSix();
    open(returnedBy(game, run(1)), game);
    expect(game.words).toContain('Score to beat 1');
    expect([verdictOn(fly(game, run(gates))), onCard(game)]).toEqual([
      [verdict],
      [
        [2, 1],
        [ME, 6],
      ],
    ]);
  });

  test("the player's own card, and the ghost of their best, have none", () => {
    const game = afterSharingSix();
    const { query } = game.shareFromMenu();
    for (const name of ['home', 'birds', 'statistics', 'classic ghost']) game.press(name);
    expect(verdictOn(fly(game, run(1)))).toEqual([]);
    expect(open(query, game).words).toContain('Race your own ghost');
    expect([verdictOn(fly(game, run(1))), game.words.includes('Your ghost 6')]).toEqual([[], true]);
    expect(game.shareFromMenu().query).toBe(challengeQuery(run(6)));
  });

  test("an author's finish is still theirs when their course comes back", () => {
    const game = createGame({ save: { flyerId: ME, drafts: { 0: draftToText(level) } } });
    for (const name of ['together', 'maker', 'draft 1']) game.press(name);
    open(returnedBy(game, CRASH), game);
    expect(game.words).not.toContain("A friend's course");
    fly(game, CRASH);
    expect(onCard(game)).toContainEqual([ME, level.score]);
    expect(game.shareFromMenu().picture.slice(1, 4)).toEqual([
      '1',
      appearanceOf(game.root.t, { id: ME }, []).name,
      `Finish +${level.score - 100}`,
    ]);
    expect(verdictOn(game)).not.toContain('Not this time');
  });
});

test('a name taken while the save could not be read is still known as the player’s', () => {
  const merged = mergeSaves({ ...newSave(), flyerId: ME }, { ...newSave(), flyerId: 2 });
  const game = fly(open(relayQuery([entry(2, 5), entry(3, 1)]), createGame({ save: merged })), run(0));
  expect(onCard(game)).toEqual([
    [ME, 5],
    [3, 1],
  ]);
});

test('two phones whose dice and clocks agree still sign a relay as two flyers', () => {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
  onTestFinished(() => vi.useRealTimers().restoreAllMocks());
  const answer = (query) => fly(open(query, createGame()), run(1));
  const second = answer(answer(relayQuery([entry(1, 3)])).shareFromMenu().query);
  expect(onCard(second).map(([, score]) => score)).toEqual([1, 1, 3]);
});
