import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLevels } from '../../scripts/assets/levels';
import { flightOf } from '../../scripts/fairness/sample-run';
import { challengeQuery, LONGEST_QUERY, madeQuery, readLink, relayQuery } from '../../src/formats/link';
import { withEntry } from '../../src/formats/relay';
import { runFromText } from '../../src/formats/run-text';
import { appearanceOf, rivalsOf } from '../../src/friends/flyers';
import { record, replay } from '../../src/rules/run';
import released from '../fixtures/relay-link-1.json';
import { createGame } from '../support/factory';
import { linkOf } from '../support/query';

const entry = (id, gates, mode = 'classic') => ({ ...flightOf(mode, 9, gates), flyer: { id, bird: id % 8 } });
const relayOf = (...entries) => entries.reduce(withEntry, []);
const summary = (relay) => relay.map(({ flyer, score }) => [flyer?.id, score]);
const plain = (relay) => relay.map(({ flyer, score, flaps, isWhole }) => ({ flyer, score, flaps, isWhole }));

test('a relay keeps the two newest and the best four of the rest, and a better run replaces its flyer’s last', () => {
  const relay = relayOf(...[9, 1, 8, 7, 2, 6, 3, 0].map((gates, index) => entry(index + 1, gates)));
  expect(summary(relay)).toEqual([
    [8, 0],
    [7, 3],
    [6, 6],
    [4, 7],
    [3, 8],
    [1, 9],
  ]);
  expect(withEntry(relay, entry(3, 1))).toEqual(relay);
  expect(summary(withEntry(relay, entry(3, 10)))).toEqual([
    [3, 10],
    [8, 0],
    [7, 3],
    [6, 6],
    [4, 7],
    [1, 9],
  ]);
});

test.each(['classic', 'seasons', 'daily'])('six short runs of %s come back whole', (mode) => {
  const relay = relayOf(...[1, 2, 3, 4, 5, 6].map((id) => entry(id, 2 * id, mode)));
  expect(plain(linkOf(relayQuery(relay)).relay)).toEqual(plain(relay));
});

test('long runs lose their ends and keep their scores, and short ones beside them stay whole', () => {
  const relay = relayOf(entry(1, 300), entry(2, 3), entry(3, 200), entry(4, 150), entry(5, 5), entry(6, 250));
  const query = relayQuery(relay);
  const back = linkOf(query).relay;
  expect([query.length <= LONGEST_QUERY, query.length > LONGEST_QUERY - 8, summary(back)]).toEqual([
    true,
    true,
    summary(relay),
  ]);
  expect(back.map(({ isWhole }) => isWhole)).toEqual([false, true, false, false, true, false]);
  expect(summary(linkOf(relayQuery(withEntry(back, entry(7, 1)))).relay)).toEqual([
    [7, 1],
    ...summary(relay).filter(([id]) => id !== 2),
  ]);
});

test('a relay has only the characters of a link, and is newer to a release that reads it as a run', () => {
  const query = relayQuery(relayOf(entry(1, 7), entry(2, 4)));
  expect([query, runFromText(query.slice(2))]).toEqual([expect.stringMatching(/^f=[\w.-]+$/), 'newer']);
});

test("a relay that was cut on the way still gives its sender's score", () => {
  const query = relayQuery(relayOf(entry(1, 7), entry(3, 9), entry(2, 4)));
  for (let length = 'f=103.1.c.9.4.'.length; length < query.length; length++)
    expect([length, linkOf(query.slice(0, length)).run?.score]).toEqual([length, 4]);
});

// The fixture is never edited.
test('a released relay opens whole', () => {
  expect(linkOf(released.query).relay.map(({ flyer, score, isWhole }) => ({ ...flyer, score, isWhole }))).toEqual(
    released.entries,
  );
});

test('an entry that lies, or is damaged, costs no other, and nothing in a relay makes a link fail', () => {
  const [, head, r] = /^f=(.*?\.e\.)(.*)$/.exec(relayQuery(relayOf(entry(1, 7), entry(2, 3), entry(3, 4))));
  const [own, honest, other] = r.split('.');
  const lying = `${other.slice(0, 4)}ABA${other.slice(7)}`;
  expect(summary(readLink({ f: head + [own, lying, '!', honest].join('.') }).relay)).toEqual([
    [3, 4],
    [2, 3],
  ]);
  const spliced = fc
    .tuple(fc.nat(r.length), fc.nat(9), fc.string())
    .map(([at, cut, text]) => r.slice(0, at) + text + r.slice(at + cut));
  fc.assert(
    fc.property(fc.oneof(spliced, fc.string()), (junk) => {
      const { run, relay = [run] } = readLink({ f: head + junk });
      expect([relay.length <= 6, relay.some(({ flaps }) => flaps === run.flaps)]).toEqual([true, true]);
    }),
  );
});

test('a made course keeps a finishing flight whole, and gives up low scores only when that leaves no room', () => {
  const [level] = readLevels();
  const { course } = level;
  const crash = (id) => ({
    ...record(replay({ course, flaps: level.flaps.slice(0, 2 * id) })),
    flyer: { id, bird: 0 },
  });
  const relay = relayOf(level, ...[1, 2, 3, 4, 5].map(crash));
  const link = linkOf(relayQuery(relay));
  expect([link.kind, link.run.flaps, link.relay.map(({ score }) => score)]).toEqual([
    'made',
    level.flaps,
    relay.map(({ score }) => score),
  ]);
  expect(relayQuery([crash(1)])).toBeUndefined();

  const padded = (length) => ({
    ...level,
    flaps: Array.from({ length: length - madeQuery({ course, flaps: [] }).length }, (_, tick) => tick),
  });
  expect(
    relayQuery(relayOf(padded(486), ...[1, 2, 3].map(crash)))
      .split('.')
      .slice(5)
      .map((part) => part.slice(0, 3)),
  ).toEqual(['AAD', 'AAC', 'AAA']);
  expect(relayQuery(relayOf(padded(512), crash(1)))).toBe(madeQuery(padded(512)));
  expect(relayQuery([padded(513)])).toBeUndefined();

  // Better finishes whose ends were cut cannot carry the course.
  const cut = [1, 2, 3, 4, 5].map((id) => ({ ...crash(id), score: level.score + 1, isWhole: false }));
  const crowded = relayOf(level, ...cut, crash(6), crash(7));
  expect([crowded.length, crowded.includes(level), crowded[0].flyer.id]).toEqual([6, true, 7]);
});

test.each(['zh_CN', 'en'])('in %s there are 144 names, and each can be drawn', (language) => {
  const { t, atlas } = createGame({ language }).root;
  const names = new Set(Array.from({ length: 500 }, (_, id) => appearanceOf(t, { id: id + 1 }, []).name));
  expect([names.size, [...names].filter((name) => !atlas.canWrite(name))]).toEqual([144, []]);
});

test('no name is 飞叶, which is drug slang', () => {
  const { t } = createGame({ language: 'zh_CN' }).root;
  expect(Array.from({ length: 144 }, (_, id) => appearanceOf(t, { id: id + 1 }, []).name)).not.toContain('飞叶');
});

function answer(query, run, save) {
  const game = createGame({ save });
  game.root.receive(linkOf(query));
  game.step(30);
  game.tap();
  game.flap(run);
  game.step(200);
  game.press('share');
  return game;
}

test("one card passed round a group gathers its birds, beginning from today's link", () => {
  let query = challengeQuery(flightOf('classic', 9, 3));
  let game = createGame();
  const [{ name: firstName }] = rivalsOf(game.root.t, game.root.services.profile, [linkOf(query).run]);
  for (const [flyerId, gates, bird] of [
    [1, 5, 'owl'],
    [14, 1, 'crane'],
    [1, 2, 'owl'],
  ]) {
    game = answer(query, flightOf('classic', 9, gates), { flyerId, settings: { bird } });
    query = game.cards[0].query;
  }
  expect(game.root.world.birds.children.map(({ kind }) => kind)).toEqual(['crane', 'owl', 'vermilion', 'owl']);
  expect(game.cards[0].picture).toEqual([
    '1',
    'Summer Wind',
    '5',
    '2',
    firstName,
    '3',
    '3',
    'Autumn Cloud',
    '1',
    '3 challengers',
  ]);
  expect(game.words).toEqual(expect.arrayContaining([firstName, 'Summer Wind (you)', 'Autumn Cloud', 'No. 1']));
});

test('a lone run of the first bird is a plain link, and is still replaced when its sender does better', () => {
  const first = createGame();
  first.fly(flightOf('classic', 9, 3));
  first.step(200);
  first.press('share');
  expect(first.cards[0].query).toBe(challengeQuery(flightOf('classic', 9, 3)));
  const answered = answer(first.cards[0].query, flightOf('classic', 9, 5), { flyerId: 2 }).cards[0].query;
  const { query } = answer(answered, flightOf('classic', 9, 4), first.storage.values.save).cards[0];
  expect([answered, query].map((each) => linkOf(each).relay.map(({ score }) => score))).toEqual([
    [5, 3],
    [4, 5],
  ]);
});

test('a made course is passed on too, and an author who crashes on it keeps their finish', () => {
  const [level] = readLevels();
  const authors = relayQuery([{ ...level, flyer: { id: 5, bird: 0 } }]);
  const passedOn = answer(authors, { flaps: [0] }, { flyerId: 6 }).cards[0].query;
  expect(linkOf(passedOn).relay.map(({ flyer }) => flyer.id)).toEqual([6, 5]);
  expect(answer(passedOn, { flaps: [0] }, { flyerId: 5 }).cards[0].query).toBe(passedOn);
});
