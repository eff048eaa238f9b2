import { describe, expect, test } from 'vitest';
import { readLevels } from '../../../scripts/assets/levels';
import { Editor } from '../../../src/features/maker/editor';
import { lastCheckpoint } from '../../../src/race/checkpoints';
import { BIRD_X, pixels, toPixels } from '../../../src/rules/field';
import { Flight } from '../../../src/rules/flight';
import { ListedCourse } from '../../../src/rules/listed-course';
import { replay } from '../../../src/rules/run';

describe('practice', () => {
  const [{ course, flaps }] = readLevels();
  function flyFrom({ tick, y }, until) {
    const source = { flaps: flaps.filter((flap) => flap >= tick && flap < until), isWhole: true };
    const flight = new Flight(course, source).startAt(tick, y);
    while (flight.phase === 'flying') flight.step();
    return flight;
  }
  const checkpointBefore = (until) => lastCheckpoint(replay({ course, flaps: flaps.filter((flap) => flap < until) }));

  test('a crash soon after the start goes back to the start, and one soon after a checkpoint to that', () => {
    const from = checkpointBefore(300);
    expect([checkpointBefore(1), lastCheckpoint(flyFrom(from, from.tick + 1), from)]).toEqual([undefined, from]);
  });

  test('a flight from one checkpoint earns the next, just where a flight from the start would be', () => {
    const from = checkpointBefore(300);
    const next = lastCheckpoint(flyFrom(from, 500), from);
    expect([next.tick > from.tick, next]).toEqual([true, checkpointBefore(500)]);
  });
});

describe("a try from part of the way along the maker's course", () => {
  /** Where the bird starts, in pixels, when the author has it in view at `x`. */
  function startAmong(pieces, x) {
    const placed = pieces.map(([kind, along, y]) => ({ kind, x: pixels(along), y: pixels(y), size: 0 }));
    const course = new ListedCourse('spring', placed);
    const editor = new Editor({ course }, () => {});
    editor.distance = pixels(x) - BIRD_X;
    const { tick, y } = editor.checkpoint();
    return { x: toPixels(BIRD_X + tick * course.rules.scrollSpeed), y: toPixels(y) };
  }
  const near = (value) => expect.closeTo(value, -1);
  const first = ['gate', 1000, 400];
  const last = ['gate', 3000, 704];

  test('starts where the author is looking, feathers or not, a little below the next opening', () => {
    expect(startAmong([first, ['feather', 2050, 304], last], 2000)).toEqual({ x: near(2000), y: 744 });
    expect(startAmong([first, ['moon', 2500, 496], last], 2000)).toEqual({ x: near(2000), y: 536 });
  });

  test.each([1900, 2080])('backs away from a gate that is close to %i, until there is time to meet it', (x) => {
    const start = startAmong([first, ['gate', 2000, 496], last], x);
    expect([start.x > 1700, start.x <= 1765, start.y]).toEqual([true, true, 536]);
  });

  test('starts before the last piece, however far past it the author is looking', () => {
    expect(startAmong([first, last], 3600)).toEqual({ x: near(2765), y: 744 });
  });
});
