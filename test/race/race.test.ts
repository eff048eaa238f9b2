import { expect, test } from 'vitest';
import { flyAsModel } from '../../scripts/fairness/model-player';
import { flightOf } from '../../scripts/fairness/sample-run';
import { findWay } from '../../scripts/fairness/search';
import { seededRandom } from '../../scripts/lib/random';
import { runToText } from '../../src/formats/run-text';
import { outcomeOf } from '../../src/friends/relay-outcome';
import { newRace, raceAgainst } from '../../src/race/choose-race';
import { Race } from '../../src/race/race';
import { pixels } from '../../src/rules/field';
import { Happened } from '../../src/rules/happened';
import { ListedCourse } from '../../src/rules/listed-course';
import { record } from '../../src/rules/run';
import { SeededCourse } from '../../src/rules/seeded-course';
import { Profile } from '../../src/save/profile';
import { newSave } from '../../src/save/save';
import { memoryStorage } from '../support/storage';

const run = flightOf('classic', 8, 15);
const terms = { course: run.course, day: 0, isRanked: true, rivals: [] };
const { gravity, flapSpeed } = run.course.rules;
const jitter = seededRandom(4);

function raced(runs, frames = 2000) {
  const race = new Race({ ...terms, rivals: runs.map((each) => ({ ...each, who: 'friend' })) }, [...run.flaps]);
  for (let frame = 0; frame < frames; frame++) race.advance(1000 / 60);
  return race;
}

/** Taps at fixed moments, the first of them 3 ms after a frame, while frames come as they like. */
function playAt(frameMs) {
  const race = new Race(terms);
  const moments = run.flaps.slice(1).map((tick) => 3 + (tick * 1000) / 60 + ((tick % 7) - 3) * 2);
  race.start(3);
  for (let time = 0; race.player.phase === 'flying'; ) {
    const ms = frameMs();
    while (moments[0] < time + ms) race.tap(moments.shift() - time);
    race.advance(ms);
    time += ms;
  }
  return record(race.player);
}

test.each([
  ...[30, 60, 90, 120, 144].map((hertz) => [`${hertz} Hz`, () => 1000 / hertz]),
  ['frames of 4 to 60 ms', () => 4 + 56 * jitter()],
])('the same taps give the same run at %s', (_, frameMs) => {
  expect(playAt(frameMs)).toEqual(run);
});

test('a tap on a frame with no tick is one flap, and shows in the look-ahead at once', () => {
  const race = new Race(terms);
  race.start(0);
  race.advance(90);
  race.advance(90);
  const { tick } = race.player;
  race.tap(0);
  race.advance(1);
  expect([race.player.tick, race.player.flapsMade, race.player.comingSpeed]).toEqual([tick, 1, gravity - flapSpeed]);
  race.advance(50);
  expect(race.player.flapsMade).toBe(2);
});

test('a long frame never fast-forwards', () => {
  const race = new Race(terms);
  race.start(0);
  race.advance(60_000);
  expect(race.player.tick).toBe(6);
});

test.each([
  [14, 'win'],
  [15, 'draw'],
  [16, 'loss'],
])("15 points against a friend's %i is a %s", (gates, verdict) => {
  const race = raced([flightOf('classic', 8, gates)]);
  expect([
    outcomeOf(String, new Profile(memoryStorage()), race).verdict,
    race.flights[0].score,
    race.flights[0].phase,
  ]).toEqual([verdict, gates, 'landed']);
});

test('a cut ghost leaves at its last flap, and does not fall', () => {
  const [ghost] = raced([{ ...run, flaps: run.flaps.slice(0, 9), isWhole: false }]).flights;
  expect([ghost.isOutOfFlaps, ghost.phase, ghost.tick]).toEqual([true, 'flying', run.flaps[8] + 1]);
});

test('thirty birds on one course each fly just as they would alone', () => {
  const random = seededRandom(2);
  const alone = Array.from({ length: 29 }, () => record(flyAsModel(new SeededCourse('classic', 8), 30, random)));
  const race = raced(alone, 20_000);
  expect(race.flights.map((flight) => runToText(record(flight)))).toEqual(
    [...alone, run].map((each) => runToText(each)),
  );
  expect(race.leader.score).toBe(Math.max(...alone.map(({ score }) => score)));
});

test('a bird whose flaps are still arriving waits for them, and flies on when they come', () => {
  const flaps = run.flaps.slice(0, 9);
  const race = raced([{ ...run, flaps, isWhole: false }], 600);
  flaps.push(...run.flaps.slice(9));
  for (let frame = 0; frame < 2000; frame++) race.advance(1000 / 60);
  expect(race.flights[0].flapsMade).toBe(run.flaps.length);
});

test('a listed course is raced like a seeded one, to its finish', () => {
  const gate = (x, y) => ({ kind: 'gate', x: pixels(x), y: pixels(y), size: 1 });
  const course = new ListedCourse('spring', [gate(1500, 700), gate(900, 500), { ...gate(2300, 600), kind: 'slider' }]);
  const way = findWay(course, 3);
  const race = new Race({ ...terms, course, rivals: [{ course, flaps: [0], isWhole: true }] }, [...way.flaps]);
  const happened = [0, 0];
  for (let frame = 0; frame < 1100; frame++) {
    if (race.player.y > pixels(800) && race.player.gates === 3) race.tap(0);
    race.advance(1000 / 60);
    for (const [index, flight] of race.flights.entries()) happened[index] |= flight.happened;
  }
  expect(happened.map((bits) => bits & (Happened.crashed | Happened.finished))).toEqual([
    Happened.crashed,
    Happened.finished,
  ]);
  expect([race.player.score, race.player.phase]).toEqual([100, 'landed']);
});

test("only an unseen course, or today's daily, is ranked", () => {
  const daily = newRace('daily', newSave());
  const today = daily.course.seed;
  const against = (mode, seed) =>
    raceAgainst([{ ...run, course: new SeededCourse(mode, seed), who: 'friend' }], newSave()).isRanked;
  expect([newRace('classic', newSave()).isRanked, daily.isRanked, against('daily', today)]).toEqual([true, true, true]);
  expect([
    against('classic', today),
    against('seasons', 1),
    against('daily', today - 1),
    against('daily', today + 1),
  ]).not.toContain(true);
});
