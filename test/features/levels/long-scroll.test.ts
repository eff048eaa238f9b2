import { expect, test } from 'vitest';
import { readLevels } from '../../../scripts/assets/levels';
import { flightOf } from '../../../scripts/fairness/sample-run';
import { LEVEL_COUNT } from '../../../src/save/levels';
import { cloudScores } from '../../../src/save/records';
import { createGame, FRAME_MS } from '../../support/factory';

const [first] = readLevels();
const CRASH_AFTER = 400;
const cutShort = { ...first, flaps: first.flaps.filter((tick) => tick < CRASH_AFTER) };

function atFirstLevel(options) {
  const game = createGame(options);
  game.press('levels');
  game.step(60);
  game.press('level 1');
  game.step(10);
  return game;
}

/** Takes off, flies a run, and waits until the page after it takes a tap. Returns the flight, and the frames waited. */
function fly(game, run) {
  game.tap();
  const flight = game.flap(run);
  let frames = 0;
  for (; game.screen === 'PlayScreen' || game.root.screen.isLocked; frames++) game.step();
  return { flight, frames };
}

test('finishing a level lands the bird, stamps its seals, ranks nothing, and leads to the next', () => {
  const game = atFirstLevel();
  const { flight } = fly(game, first);
  const { save } = game.storage.values;
  expect([flight.hasFinished, flight.phase, game.sounds.includes('fall')]).toEqual([true, 'landed', false]);
  expect([save.seals, cloudScores(save, 0)]).toEqual([{ 0: 7 }, []]);
  expect(game.words).toEqual(expect.arrayContaining(['Finished', 'Next level']));
  game.tap();
  expect(game.words.filter((text) => text.startsWith('2  '))).toHaveLength(1);
});

test('a finish that does not open the next level says how many seals would', () => {
  const game = createGame({ save: { seals: { 0: 7 } } });
  game.open('level', 5);
  game.step(20);
  fly(game, readLevels()[5]);
  expect(game.words).toEqual(expect.arrayContaining(['Seals to win for the next level: 1', 'Fly again']));
});

test('a system gesture leaves a finished level on screen, and it is celebrated once', () => {
  const game = atFirstLevel();
  fly(game, first);
  // Until the feats' toasts have gone.
  game.step(1000);
  const [words, sounds] = [game.words, [...game.sounds]];
  for (const phase of ['start', 'cancel']) game.root.touch(phase, 0, game.middle);
  game.step(30);
  expect([game.words, game.sounds]).toEqual([words, sounds]);
});

test("a card that waited through a level lets its result be read, and is the result's prompt", () => {
  const game = atFirstLevel();
  game.tap();
  game.root.receive({ kind: 'challenge', run: flightOf('classic', 6, 3) });
  game.tap();
  while (game.screen !== 'CourseScreen') game.step();
  game.step(90);
  expect([game.screen, game.words.includes('Take the challenge')]).toEqual(['CourseScreen', true]);
  game.step(30);
  expect(game.screen).toBe('ReadyScreen');
});

test('a crash says how far, and within a second the player flies again beside its ghost', () => {
  const game = atFirstLevel();
  const { flight, frames } = fly(game, cutShort);
  expect(frames * FRAME_MS).toBeLessThan(1000);
  expect(flight.score).toBeGreaterThan(0);
  expect([game.words.includes(`${flight.score}% of the way`), game.storage.values.save.seals]).toEqual([true, {}]);
  game.tap();
  expect(game.root.screen.liveRace.rivals).toMatchObject([{ flaps: cutShort.flaps, score: flight.score }]);
  game.flap({ flaps: [0] });
  game.step(60);
  game.tap();
  expect(game.root.screen.liveRace.rivals[0].flaps).toEqual(cutShort.flaps);
});

test('practice goes on from before the crash, can be finished from there, and leaves the save alone', () => {
  const game = atFirstLevel();
  game.press('practice');
  game.step(10);
  const crashed = fly(game, cutShort).flight;
  const { tick } = game.root.screen.race.player;
  expect([cutShort.flaps.includes(tick), tick > 0, tick < crashed.progress.tick - 100]).toEqual([true, true, true]);
  game.tap();
  const { flight } = game;
  while (flight.phase === 'flying') {
    if (flight.tick > tick && first.flaps.includes(flight.tick)) game.tap();
    game.step();
  }
  game.step(200);
  expect([flight.hasFinished, game.words.includes('Practice finished'), game.storage.writes]).toEqual([true, true, 0]);
  game.tap();
  expect(game.words).toEqual(expect.arrayContaining(['1  First Flight', 'Take off']));
});

test('a level that is given up counts once, and leads back to the map', () => {
  const game = atFirstLevel();
  game.tap();
  game.flap(first, 100);
  game.press('pause');
  game.press('home');
  expect([game.screen, game.storage.values.save.totals.flights]).toEqual(['MapScreen', 1]);
});

test.each(['zh_CN', 'en'])('every level has a name of its own in %s', (language) => {
  expect(new Set(createGame({ language }).root.t('levelNames').split('\n')).size).toBe(LEVEL_COUNT);
});
