import { expect, test } from 'vitest';
import { readLevels } from '../../scripts/assets/levels';
import { curveFaults } from '../../scripts/fairness/level-curve';
import { findLevelWay, proveLevel } from '../../scripts/fairness/level-proof';
import { fewestFlaps } from '../../scripts/fairness/level-search';
import { levelModel, MODEL_PLAYERS } from '../../scripts/fairness/model-player';
import { TrialBird } from '../../scripts/fairness/trial-bird';
import { seededRandom } from '../../scripts/lib/random';
import { SCENES } from '../../scripts/simulator/scenes';
import { sealsWon, thirdSealOf } from '../../src/features/levels/seals-won';
import { flapsToText } from '../../src/formats/alphabet';
import { BIRD_X, pixels, TICKS_PER_SECOND } from '../../src/rules/field';
import { LISTED_PLACES, ListedCourse } from '../../src/rules/listed-course';
import { PIECE_KINDS, PIECES } from '../../src/rules/pieces';
import { replay } from '../../src/rules/run';
import { levelCourse, skillOf } from '../../src/save/levels';
import { sealsToOpen } from '../../src/save/seals';

const levels = readLevels();
const courseOf = (...pieces) =>
  new ListedCourse(
    'spring',
    pieces.map(([kind, x, y, size = 0]) => ({ kind, size, x: pixels(x), y: pixels(y) })),
  );

test('there are six levels in each of the first four places, each of 20 to 45 s', () => {
  const places = LISTED_PLACES.slice(0, 4).flatMap((place) => Array(6).fill(place));
  expect(levels.slice(0, places.length).map(({ course }) => course.place)).toEqual(places);
  const seconds = levels.map((run) => replay(run).tick / TICKS_PER_SECOND);
  expect(seconds.filter((length) => length < 20 || length > 45)).toEqual([]);
});

test('no seal is won by the want of anything to do', () => {
  levels.forEach(({ course, flaps }, level) => {
    const skill = skillOf(level);
    const kinds = course.pieces.map(({ kind }) => (PIECES[kind].gate ? 'hearts' : kind));
    expect(kinds).toEqual(expect.arrayContaining(typeof skill === 'number' ? ['feather'] : ['feather', skill]));
    const flight = replay({ course: levelCourse(level), flaps });
    expect(sealsWon(flight, skill) & 3).toBe(3);
    if (typeof skill === 'number') expect(skill, `level ${level + 1}`).toBeLessThanOrEqual(flaps.length + 5);
  });
});

test("the model newcomer wins level 1's third seal in most tries, without aiming for it", () => {
  const course = levelCourse(0);
  const [fly, random] = [levelModel(course), seededRandom(1)];
  const flights = Array.from({ length: 500 }, () =>
    replay({ course, flaps: fly(MODEL_PLAYERS.newcomer, random).flaps }),
  );
  const wins = flights.filter((flight) => sealsWon(flight, thirdSealOf(0)) & 4);
  expect(wins.length).toBeGreaterThan(375);
  expect(wins.length).toBeLessThan(flights.filter((flight) => flight.hasFinished).length);
});

const kindsMet = new Set(levels.flatMap(({ course }) => course.pieces.map(({ kind }) => kind)));

test('the levels teach each of the first ten kinds', () => {
  expect([...kindsMet]).toEqual(expect.arrayContaining(PIECE_KINDS.slice(0, 10)));
});

test.each([...kindsMet].filter((kind) => kind !== 'feather'))('the first %s is met alone and safely', (kind) => {
  const { course } = levels.find((run) => run.course.pieces.some((piece) => piece.kind === kind));
  const [first, next] = course.pieces.filter((piece) => piece.kind !== 'feather');
  expect([first.kind, first.size]).toEqual([kind, 0]);
  expect(next.x - first.x).toBeGreaterThanOrEqual(pixels(650));
  const [fly, random] = [levelModel(course), seededRandom(1)];
  const flown = Array.from({ length: 40 }, () => {
    const flaps = fly(MODEL_PLAYERS.newcomer, random).flaps.slice(0, 10);
    return replay({ course, flaps }).progress.distance + BIRD_X;
  });
  expect(flown.filter((x) => x < first.x + pixels(150)).length).toBeLessThanOrEqual(4);
});

test('no level is finished along the ceiling or the ground', () => {
  const every = (ticks, from) => [0, ...Array.from({ length: 300 }, (_, flap) => from + ticks * flap)];
  for (const { course } of levels)
    for (const flaps of [every(9, 9), every(36, 55)]) expect(replay({ course, flaps }).score).toBeLessThan(50);
});

test('no single level blocks the way', () => {
  // Without any seal of one earlier level, and with only two of each of the others.
  for (const level of levels.keys()) expect(sealsToOpen(level)).toBeLessThanOrEqual(2 * Math.max(0, level - 1));
});

test.each([
  [
    'nothing',
    [],
    'hearts',
    [
      ['gate', 900, 608],
      ['feather', 1300, 400],
    ],
  ],
  [
    'a wall',
    ['finish', 'feathers', 'skill'],
    99,
    [
      ['moon', 900, 304],
      ['moon', 925, 800],
    ],
  ],
  [
    'a feather inside a lantern',
    ['feathers'],
    99,
    [
      ['lantern', 900, 608],
      ['feather', 900, 608, 0],
      ['moon', 900, 304],
      ['feather', 900, 800],
    ],
  ],
  [
    'a heart behind a kite',
    ['skill'],
    'hearts',
    [
      ['gate', 900, 608],
      ['kite', 900, 560],
    ],
  ],
  [
    'a drum in a stalk',
    ['skill'],
    'drum',
    [
      ['gate', 900, 304],
      ['gate', 1250, 304],
      ['drum', 1075, 976],
    ],
  ],
  ['too few flaps', ['skill'], 2, [['gate', 900, 608]]],
])('the proof reports %s', (_, unproved, skill, pieces) => {
  expect(proveLevel(courseOf(...pieces), skill).unproved).toEqual(unproved);
});

test('a way has at most 7 taps a second, and is refused where only the margin is lacking', () => {
  const { flaps } = findLevelWay(courseOf(['moon', 900, 896], ['moon', 1250, 304]), 99, ['finish']);
  expect(Math.min(...flaps.slice(1).map((tick, index) => tick - flaps[index]))).toBeGreaterThanOrEqual(60 / 7);
  const slit = courseOf(['moon', 900, 464], ['moon', 900, 704]);
  expect(replay({ course: slit, flaps: fewestFlaps(new TrialBird(slit), 0, 0) }).hasFinished).toBe(true);
  expect(findLevelWay(slit, 99, ['finish'])).toBeUndefined();
});

test("a model player's try ends as its replay does", () => {
  const random = seededRandom(1);
  const outcomes = levels.slice(17).flatMap(({ course }) => {
    const fly = levelModel(course);
    return Array.from({ length: 6 }, () => {
      const { flaps, hasFinished } = fly(MODEL_PLAYERS.regular, random);
      return `${hasFinished} ${replay({ course, flaps }).hasFinished}`;
    });
  });
  expect(new Set(outcomes)).toEqual(new Set(['true true', 'false false']));
});

test('a hard first level, a cliff and a wall are faults, and a rest is none', () => {
  expect(curveFaults('newcomer', [80, 60, 95, 40, 20, 5])).toEqual([]);
  expect(curveFaults('newcomer', [79, 58, 40, 20, 4]).map((fault) => fault.split(':')[0])).toEqual([
    'Level 1',
    'Level 2',
    'Level 5',
  ]);
});

test.each(['lanterns', 'ferry', 'finished'])("the scene %s flies its level's own flight", (scene) => {
  const query = new URLSearchParams(SCENES[scene]());
  expect(query.get('flaps')).toBe(flapsToText(levels[query.get('level') - 1].flaps));
});
