import { expect, test } from 'vitest';
import { readLevels } from '../../../scripts/assets/levels';
import { nearestMiss, sealsWon } from '../../../src/features/levels/seals-won';
import { replay } from '../../../src/rules/run';
import { levelCourse } from '../../../src/save/levels';

const [FINISH, FEATHERS, SKILL] = [1, 2, 4];
const levels = readLevels();
/** The flight that a level's file holds. */
const flightOn = (level) => replay({ course: levelCourse(level), flaps: levels[level].flaps });

function missingOne(flight, kind) {
  flight.touched &= ~(1 << flight.course.pieces.findIndex((piece) => piece.kind === kind));
  return flight;
}

test('exactly the allowed flaps win the seal, and one more misses it', () => {
  const flight = flightOn(5);
  const allowances = [flight.flapsMade + 1, flight.flapsMade, flight.flapsMade - 1];
  expect(allowances.map((allowed) => sealsWon(flight, allowed) & SKILL)).toEqual([SKILL, SKILL, 0]);
});

test('one feather left behind costs that seal and no other', () => {
  expect(sealsWon(missingOne(flightOn(0), 'feather'), 'hearts')).toBe(FINISH | SKILL);
});

test('one gate passed off its heart costs that seal and no other', () => {
  const flight = flightOn(0);
  flight.perfects--;
  expect(sealsWon(flight, 'hearts')).toBe(FINISH | FEATHERS);
});

test('the nearest miss is the smaller one, among the seals that are not yet held', () => {
  const flight = missingOne(flightOn(5), 'feather');
  const nearest = (held) => nearestMiss(flight, flight.flapsMade - 2, held)?.of;
  expect([FINISH, FINISH | FEATHERS, FINISH | FEATHERS | SKILL].map(nearest)).toEqual(['feather', 'flaps', undefined]);
  flight.touched = 0;
  expect(nearest(FINISH)).toBe('flaps');
});

test.each([
  ['drum', 1],
  ['updraft', 4],
  ['crane', 8],
])('the seal for every %s is missed by missing one', (kind, level) => {
  const flights = [flightOn(level), missingOne(flightOn(level), kind)];
  expect(flights.map((flight) => sealsWon(flight, kind) & SKILL)).toEqual([SKILL, 0]);
});
