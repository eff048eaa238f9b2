import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findWay } from '../../scripts/fairness/search';
import * as field from '../../src/rules/field';
import { emptyBox } from '../../src/rules/field';
import { Flight } from '../../src/rules/flight';
import { Happened } from '../../src/rules/happened';
import { medalsEarned } from '../../src/rules/medals';
import { MODES } from '../../src/rules/modes';
import { hitbox } from '../../src/rules/physics';
import { Progress } from '../../src/rules/progress';
import { isGenuine, record, replay } from '../../src/rules/run';
import { SEED_LIMIT, SeededCourse } from '../../src/rules/seeded-course';
import { VERSION_1 as rules } from '../../src/rules/versions';

const { pixels, toPixels } = field;
const courseOf = (mode = 'classic', seed = 1) => new SeededCourse(mode, seed, rules);
const runOf = (flaps, mode, seed) => ({ course: courseOf(mode, seed), flaps });
const flightWith = (flaps, course = courseOf()) => new Flight(course, { flaps, isWhole: true });
const seeds = fc.integer({ min: 0, max: SEED_LIMIT - 1 });

/** A flight whose next tick leaves the bird at `y` and the first gate, centred on 600, at `gateX`. */
function about(y, gateX, mode = 'classic') {
  const flight = flightWith([], courseOf(mode));
  flight.progress.distance = flight.course.gate(0).x - pixels(gateX) - rules.scrollSpeed;
  Object.assign(flight.course.gate(0), {
    restY: pixels(600),
    gap: pixels(250),
  });
  return Object.assign(flight, { y: pixels(y), speed: -rules.gravity });
}

describe('the classic figures', () => {
  test('are exact in the units of the rules', () => {
    expect(toPixels(rules.gravity * 3600)).toBe(2812.5);
    expect([rules.flapSpeed, rules.fastestFall, rules.scrollSpeed].map((speed) => toPixels(speed * 60))).toEqual([
      852, 1250, 312.5,
    ]);
    expect([field.GATE_WIDTH, courseOf().gate(0).gap, field.GATE_PITCH, field.GROUND_Y].map(toPixels)).toEqual([
      135, 250, 409, 1042,
    ]);
    expect(Object.values(hitbox(field.BIRD_START_Y, emptyBox())).map(toPixels)).toEqual([208, 641, 260, 693]);
  });

  test('a hop is 122 px high and back at its height after 0.60 s', () => {
    const flight = flightWith([0]);
    const heights = Array.from({ length: 36 }, () => {
      flight.step();
      return 667 - toPixels(flight.y);
    });
    expect(Math.max(...heights)).toBeCloseTo(122, 0);
    expect(heights.findIndex((height) => height <= 0) + 1).toBe(36);
  });

  test('a fall stops gaining speed at 1250 px/s, and the ground ends it', () => {
    const flight = replay(runOf([]));
    expect([toPixels(flight.speed * 60), toPixels(flight.y), flight.phase]).toEqual([1250, 1016, 'landed']);
  });

  test('the first pipe comes into view 2.2 s after the first tap', () => {
    const course = courseOf();
    const progress = new Progress(course);
    while (course.gate(0).x - progress.distance > pixels(750)) progress.step();
    expect(progress.tick / 60).toBe(2.2);
  });

  test('gaps are 409 px apart, centred from 344 to 813 and within reach of each other', () => {
    const course = courseOf();
    const centres = Array.from({ length: 3001 }, (_, index) => toPixels(course.gate(index).restY));
    expect(toPixels(course.gate(3001).x - course.gate(3000).x)).toBe(409);
    expect([Math.min(...centres), Math.max(...centres)]).toEqual([344, 813]);
    expect(Math.max(...centres.slice(1).map((y, index) => Math.abs(y - centres[index])))).toBe(300);
  });

  test.each([
    [9, 0],
    [10, 1],
    [19, 1],
    [20, 2],
    [30, 3],
    [40, 4],
    [400, 4],
  ])('%i points earn %i medals', (score, medals) => {
    expect(medalsEarned('classic', score)).toBe(medals);
  });
});

describe('collision', () => {
  test.each([
    ['the upper lip', [502, 200], [500, 200]],
    ['the lower lip', [698, 200], [700, 200]],
    ['the front of a pipe', [300, 261], [300, 259]],
    ['the back of a pipe', [800, 72], [800, 74]],
    ['the ground', [1015, 600], [1017, 600]],
  ])('a one-pixel miss of %s lives, and a one-pixel touch dies', (_, miss, touch) => {
    expect(about(...miss).step() & Happened.crashed).toBe(0);
    expect(about(...touch).step() & Happened.crashed).toBe(Happened.crashed);
  });

  test('tapping 20 times a second scores 0: the ceiling does not kill, and nobody flies over', () => {
    const flaps = Array.from({ length: 400 }, (_, index) => index * 3);
    fc.assert(
      fc.property(seeds, fc.constantFrom(...MODES), (seed, mode) => {
        const flight = replay(runOf(flaps, mode, seed));
        expect([flight.score, toPixels(flight.y)]).toEqual([0, 26]);
        expect(flight.tick).toBeGreaterThan(220);
      }),
    );
  });

  test('a near miss is reported once, on leaving the gate alive', () => {
    const flight = about(505, 80);
    const reports = Array.from({ length: 6 }, () => flight.step() & Happened.nearMiss);
    expect(reports.filter(Boolean)).toHaveLength(1);
    expect(toPixels(flight.brushedY)).toBe(475);
  });
});

describe('scoring', () => {
  test('each pair scores once, and nothing scores, flaps or scrolls after a crash', () => {
    const way = findWay(courseOf('classic', 3), 25);
    const crashed = replay(way);
    const flight = flightWith([...way.flaps, crashed.tick, crashed.tick + 5], way.course);
    const events = Array.from({ length: crashed.tick + 300 }, () => flight.step());
    const count = (kind) => events.filter((happened) => happened & kind).length;
    expect([count(Happened.scored), count(Happened.crashed), count(Happened.landed)]).toEqual([crashed.score, 1, 1]);
    expect([flight.score, flight.flapsMade, flight.progress.distance]).toEqual([
      crashed.gates,
      way.flaps.length,
      crashed.progress.distance,
    ]);
    expect(flight.score).toBeGreaterThanOrEqual(25);
  });

  test.each([
    [0, 2],
    [1, 3],
    [2, 4],
    [7, 4],
  ])('a perfect after %i in a row is worth %i', (perfectStreak, worth) => {
    const flight = Object.assign(about(626, 166, 'seasons'), { perfectStreak });
    expect(flight.step()).toBe(Happened.scored | Happened.perfect);
    expect(flight.score).toBe(worth);
  });

  test('a pass off the heart is worth 1 and ends the streak, and Classic has no perfects', () => {
    const wide = Object.assign(about(627, 166, 'seasons'), { perfectStreak: 3 });
    const classic = about(600, 166);
    expect([wide.step(), wide.score, wide.perfectStreak]).toEqual([Happened.scored, 1, 0]);
    expect([classic.step(), classic.score]).toEqual([Happened.scored, 1]);
  });

  test('a feather is taken once, and only from close by', () => {
    const takings = (y) => {
      const flight = about(y, 380, 'seasons');
      flight.course.gate(0).featherY = pixels(500);
      for (let tick = 0; tick < 4; tick++) flight.step();
      return flight.feathers;
    };
    expect([takings(540), takings(560)]).toEqual([1, 0]);
  });
});

test('any flaps at all end in a crash whose record is genuine, and no other score is', () => {
  const waits = fc.array(fc.integer({ min: 1, max: 70 }), { maxLength: 60 });
  fc.assert(
    fc.property(fc.constantFrom(...MODES), seeds, waits, (mode, seed, gaps) => {
      let tick = -1;
      const run = record(
        replay(
          runOf(
            gaps.map((gap) => (tick += gap)),
            mode,
            seed,
          ),
        ),
      );
      expect(isGenuine(run)).toBe(true);
      expect(isGenuine({ ...run, score: run.score + 1 })).toBe(false);
    }),
  );
});
