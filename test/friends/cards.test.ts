import { describe, expect, test } from 'vitest';
import { SHARE_PICTURE } from '../../.generated/assets';
import { flightOf } from '../../scripts/fairness/sample-run';
import { scoreCard } from '../../src/features/endless/share-card';
import { gatherFlock } from '../../src/features/flock/flock';
import { flockCard } from '../../src/features/flock/flock-card';
import { levelCard } from '../../src/features/levels/level-card';
import { milestoneCard } from '../../src/features/levels/milestone-card';
import { MilestoneRoute } from '../../src/features/levels/milestone-route';
import { roomCard } from '../../src/features/live/room-card';
import { draftCard, madeCourseCard } from '../../src/features/maker/made-card';
import { progressCard } from '../../src/features/settings/progress-card';
import { flapsToText } from '../../src/formats/alphabet';
import { roomQuery } from '../../src/formats/link';
import { appearanceOf, rivalsOf } from '../../src/friends/flyers';
import { CardCanvas } from '../../src/platform/card-canvas';
import { Sharing } from '../../src/platform/sharing';
import { record, replay } from '../../src/rules/run';
import { levelCourse } from '../../src/save/levels';
import { cssColour } from '../../src/ui/colours';
import { lookOfListed, SEASON_LOOKS } from '../../src/world/looks';
import { createGame, flown } from '../support/factory';
import { cutAt, levels } from '../support/levels';
import { linkOf } from '../support/query';

const ME = { id: 4797, bird: 0 };
const PAINTED = 'painted.png';
const friend = (seat) => ({ id: 1 + 173 * seat, bird: 1 + seat });
const contextOf = (save = {}, language = 'zh') =>
  createGame({ language, save: { flyerId: ME.id, ...save } }).root.context;
const classic = (gates) => flightOf('classic', 31, gates);
const sealed = (count, bits) => ({ seals: { ...Array(count).fill(bits) } });

function against({ t, profile }, theirs, mine) {
  const relay = theirs.map((run, seat) => ({ flyer: friend(seat), ...run }));
  return flown(mine, { rivals: rivalsOf(t, profile, relay), isRanked: false });
}

/** Sends a card through the real brush, on a canvas that notes its words and colours. */
function send(card, { sheets = [{}, {}, {}], broken = '' } = {}) {
  const [texts, colours] = [[], []];
  const calls = {
    fillText: (text) => texts.push(text),
    measureText: (text) => ({ width: 20 * text.length }),
    createLinearGradient: () => ({ addColorStop() {} }),
    [broken]() {
      throw new Error('The canvas failed.');
    },
  };
  const pen = new Proxy(
    {},
    { get: (_, name) => calls[name] ?? (() => {}), set: (_, __, value) => colours.push(value) },
  );
  const canvas = new CardCanvas(sheets, () => ({ getContext: () => pen, toTempFilePathSync: () => PAINTED }));
  const sent = [];
  new Sharing(() => '', canvas, { shareAppMessage: (each) => sent.push(each) }).send(card);
  return { ...sent[0], texts, colours };
}

function inRoom(game, match) {
  const session = { match: { me: ME, peers: new Map(), isSettled: true, totals: [], ...match } };
  return roomCard({ ...game, rooms: { token: 'token' } }, session);
}

const TOTALS = [friend(0), ME, friend(1), friend(2)].map((flyer, place) => ({ flyer, score: 9 - place }));

describe('a challenge', () => {
  test.each([
    [6, 12, '12 比 6，我反超了'],
    [6, 2, '2 比 6，这局夏风赢了'],
    [6, 6, '6 比 6，我们打平了'],
  ])('of two, at %i to my %i, gives both scores, names and colours', (theirs, mine, title) => {
    const game = contextOf();
    const card = send(scoreCard(game, against(game, [classic(theirs)], classic(mine))));
    expect(card.title).toBe(title);
    for (const { name, colour } of [ME, friend(0)].map((flyer) => appearanceOf(game.t, flyer, []))) {
      expect(card.texts).toContain(name);
      expect(card.colours).toContain(cssColour(colour));
    }
  });

  test('that the sender led all along is not called an overtaking', () => {
    const game = contextOf();
    const race = against(game, [classic(3), { ...classic(5), flyer: ME }], classic(1));
    expect(scoreCard(game, race).title).toBe('5 比 3，我依然领先');
  });

  test("of many has the sender's placing and row, even in last place", () => {
    const game = contextOf();
    const card = send(scoreCard(game, against(game, [3, 4, 5, 6, 7].map(classic), classic(2))));
    expect(card.title).toBe('我飞了 2 分，已有 6 人挑战，我排第 6');
    expect(card.texts.slice(9, 12)).toEqual(['6', appearanceOf(game.t, ME, []).name, '2']);
  });
});

test('a Four Seasons card is in the season of the crash', () => {
  const card = send(scoreCard(contextOf(), flown(flightOf('seasons', 31, 24))));
  expect(card.title).toContain('秋天');
  expect(card.colours).toContain(cssColour(SEASON_LOOKS.autumn.mist));
});

describe("a level's card", () => {
  test('has its number, name, seals and light', () => {
    const card = send(levelCard(contextOf({ seals: { 11: 7 } }), 11, flown(levels[11])));
    expect(card.title).toBe('第 12 关「龙门」三印到手');
    expect(card.colours).toContain(cssColour(lookOfListed(levelCourse(11)).mist));
    expect(levelCard(contextOf({ seals: { 11: 5 } }), 11, flown(levels[11])).title).toContain('两印');
  });

  test("is still the level's after a crash against a friend", () => {
    const game = contextOf();
    const race = against(game, [levels[11]], cutAt(11, 200));
    const card = send(levelCard(game, 11, race));
    expect(card.title).toBe(`第 12 关「龙门」我飞了 ${race.player.score}%，这局夏风赢了`);
    expect(card.texts).toEqual(expect.arrayContaining(['龙门', '夏风', `${race.player.score}%`]));
  });
});

test("a room's card becomes its podium once a match is settled, and is still its invitation", () => {
  const game = contextOf();
  const [checking, settled] = [false, true].map((isSettled) => send(inRoom(game, { isSettled, totals: TOTALS })));
  expect(checking.texts).toContain('等你');
  expect(settled.title).toContain('我 8 分拿下第 2 名');
  expect(settled.texts.filter((text) => /^\d+$/.test(text))).toEqual(['9', '8', '7']);
  expect([checking.query, settled.query]).toEqual([roomQuery('token'), roomQuery('token')]);
});

test("a milestone's button sends the first ghost that finishes one of its levels, or with none the game itself", () => {
  const { score, flaps } = record(replay({ course: levelCourse(7), flaps: levels[7].flaps }));
  const game = createGame({ save: { ...sealed(12, 3), ghosts: { 'level-7': `${score}.${flapsToText(flaps)}` } } });
  const { context, router } = game.root;
  router.push(new MilestoneRoute(context, { season: 1 }, { back() {}, goOn() {} }));
  game.step(300);
  game.press('share');
  expect(game.cards[0].title).toBe('I flew all 6 levels of Summer, with 12 of 18 seals');
  expect(linkOf(game.cards[0].query).run.flaps).toEqual(flaps);
  expect(milestoneCard(context, { season: 0 })).not.toHaveProperty('query');
});

describe.each(['zh', 'en'])('in %s', (language) => {
  const game = contextOf(sealed(levels.length, 3), language);
  const run = classic(12);
  const cards = [
    scoreCard(game, flown(flightOf('seasons', 31, 3))),
    scoreCard(game, against(game, [classic(2)], run)),
    scoreCard(game, against(game, [classic(2), classic(3)], run)),
    ...levels.map((level, index) => levelCard(game, index, flown(level))),
    ...[{ season: 0 }, { season: 3 }, 'ending'].map((milestone) => milestoneCard(game, milestone)),
    milestoneCard(contextOf(sealed(levels.length, 7), language), 'ending'),
    draftCard(game, levels[5]),
    madeCourseCard(game, against(game, [levels[5]], cutAt(5, 200))),
    flockCard(game, flown(run, { company: gatherFlock(run.course, 'vermilion') }), 4),
    inRoom(game, { totals: TOTALS }),
    progressCard(game),
  ];

  test('every card is painted, with a title of its own', () => {
    const sent = cards.map((card) => send(card));
    expect(sent.map(({ imageUrl }) => imageUrl)).toEqual(cards.map(() => PAINTED));
    expect(new Set(sent.map(({ title }) => title)).size).toBe(cards.length);
    expect(sent.flatMap(({ title, texts }) => [title, ...texts]).join()).not.toMatch(/undefined|NaN|接龙|relay/);
  });

  test.each([
    ['the late sheets have not come', { sheets: [{}] }],
    ['the canvas throws', { broken: 'drawImage' }],
  ])('a card keeps its title and has the packaged picture if %s', (_, trouble) => {
    for (const card of cards) expect(send(card, trouble)).toMatchObject({ title: card.title, imageUrl: SHARE_PICTURE });
  });
});
