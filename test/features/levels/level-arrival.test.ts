import { describe, expect, test } from 'vitest';
import { DEVICES } from '../../../scripts/simulator/devices';
import { madeQuery, relayQuery } from '../../../src/formats/link';
import { record, replay } from '../../../src/rules/run';
import { LEVEL_COUNT, levelCourse } from '../../../src/save/levels';
import { bestLevelRun } from '../../../src/save/seals';
import { createGame } from '../../support/factory';
import { layoutFaults } from '../../support/layout-faults';
import { atLevel, cutAt, flyToResult, levels } from '../../support/levels';
import { linkOf } from '../../support/query';

const DRAGON_GATE = 11;
const LAST = LEVEL_COUNT - 1;
const CRASH = { flaps: [0] };
const by = (id, run) => ({ ...record(replay(run)), flyer: { id, bird: id % 8 } });
const cardOf = (level) => madeQuery(levels[level]);
const crowdOn = (level) =>
  relayQuery([by(1, levels[level]), ...[2, 3, 4, 5, 6].map((id) => by(id, cutAt(level, 100 * id)))]);
const saveOf = (game) => game.root.services.profile.save;
const buttonsOf = (game) => game.root.screen.buttons.map(({ label }) => label).filter((label) => label !== 'back');

function opened(query, options) {
  const game = createGame(options);
  game.root.receive(linkOf(query));
  game.step(20);
  return game;
}

function flown(game, run) {
  flyToResult(game, run);
  game.step(70);
  return game;
}

test("a locked level's card opens as that level, in its light, with the notices, and the first tap flies", () => {
  const game = createGame();
  game.root.receive(linkOf(cardOf(DRAGON_GATE)));
  expect(game.words).toEqual(expect.arrayContaining(['12  Dragon Gate', 'All feathers', '健康游戏忠告']));
  game.tap();
  const { course, rivals } = game.root.screen.liveRace;
  expect([course, rivals]).toMatchObject([
    levelCourse(DRAGON_GATE),
    [{ who: 'friend', flaps: levels[DRAGON_GATE].flaps }],
  ]);
});

test('every level is known by its course, and the same pieces in another season are a made course', () => {
  const { destinations } = createGame().root.context;
  expect(levels.map((run) => destinations.levelCard(linkOf(madeQuery(run))).level)).toEqual([...levels.keys()]);
  expect(opened(cardOf(0).replace('100.1.A', '100.1.B')).words).toContain("A friend's course");
});

test('a finish earns seals and the ghost, opens the level on the map, and leads to the level to fly', () => {
  const game = flown(opened(cardOf(DRAGON_GATE)), levels[DRAGON_GATE]);
  expect(game.words).toEqual(expect.arrayContaining(['Draw', 'Level 1: First Flight']));
  expect([saveOf(game).seals[DRAGON_GATE] & 1, saveOf(game).deeds.friendRaces]).toEqual([1, 1]);
  expect(bestLevelRun(saveOf(game), DRAGON_GATE).flaps).toEqual(levels[DRAGON_GATE].flaps);
  game.tap();
  game.step(30);
  expect(game.words).toContain('1  First Flight');
  game.press('back');
  expect(buttonsOf(game)).toEqual(expect.arrayContaining(['locked 11', 'level 12', 'locked 13']));
});

test('a finish leads to the next level if that is open, without the friend', () => {
  const game = flown(opened(cardOf(0)), levels[0]);
  game.tap();
  game.step(30);
  expect([game.words.includes('2  Drumbeat'), game.root.screen.race.rivals]).toEqual([true, []]);
});

test('the friend stays through a crash, practice, giving up and flying again, beside one ghost of the player', () => {
  const game = flown(opened(cardOf(DRAGON_GATE)), cutAt(DRAGON_GATE, 150));
  expect([game.words.includes('Not this time'), buttonsOf(game)]).toEqual([true, ['offer', 'practice', 'share']]);
  for (const name of ['practice', 'leave']) {
    game.press(name);
    game.step(20);
  }
  game.tap();
  for (const name of ['pause', 'home']) game.press(name);
  flown(game, levels[DRAGON_GATE]).press('again');
  expect(game.root.screen.race.rivals.map(({ who }) => who)).toEqual(['friend', 'self']);
});

test("a card passes the friends on, and when it comes back the player's better ghost flies for them", () => {
  const game = flown(opened(relayQuery([by(1, levels[0])]), { save: { flyerId: 9 } }), cutAt(0, 300));
  const answer = linkOf(game.shareFromMenu().query);
  expect(answer.relay.map(({ flyer }) => flyer.id)).toEqual([9, 1]);
  flown(game, levels[0]).root.receive(answer);
  expect(game.root.screen.race.rivals).toMatchObject([{ who: 'self', score: levels[0].score }, { who: 'friend' }]);
});

test('among three or more, the result gives the placing, the leader and the next to beat', () => {
  const game = flown(opened(crowdOn(0), { save: { flyerId: 9 } }), cutAt(0, 450));
  const ranks = game.words.filter((text) => /^\d$/.test(text));
  expect([game.words.includes('Not this time, No. 4'), ranks]).toEqual([true, ['1', '3', '4']]);
});

test('the ending waits for a finish of the last level once that is reached, and plays once', () => {
  const early = flown(opened(cardOf(LAST)), levels[LAST]);
  expect(early.words).toContain('Level 1: First Flight');
  early.press('map');
  expect(buttonsOf(early)).not.toContain('ending');

  const seals = { ...Array(10).fill(7), ...saveOf(early).seals };
  const later = flown(atLevel(LAST, { save: { ...saveOf(early), seals } }), levels[LAST]);
  later.tap();
  expect(later.root.router.current.milestone).toBe('ending');
  expect(flown(atLevel(LAST, { save: saveOf(later) }), levels[LAST]).words).not.toContain('Unroll the scroll');
});

const SHAPES = { ...DEVICES, 'notched 16:9': { ...DEVICES.devtools, insetTop: 44, insetBottom: 34 } };

describe.each(Object.keys(SHAPES))('on the %s window', (name) => {
  test.each(['zh_CN', 'en'])("in %s, a level's card and its results fit, with no button in the middle", (language) => {
    for (const query of [cardOf(2), crowdOn(2)]) {
      const game = opened(query, { device: SHAPES[name], language });
      for (const run of [undefined, CRASH, levels[2]]) {
        if (run) flown(game, run);
        expect([layoutFaults(game), game.root.screen.buttonAt(game.middle)]).toEqual([[], undefined]);
      }
    }
  });
});
