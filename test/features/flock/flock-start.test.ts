import { expect, test } from 'vitest';
import { gatherFlock } from '../../../src/features/flock/flock';
import { BIRD_START_Y, toPixels } from '../../../src/rules/field';
import { SeededCourse } from '../../../src/rules/seeded-course';

test("the Flock starts spread out on every side of the player, and leaves the player's own air clear", () => {
  const flights = gatherFlock(new SeededCourse('classic', 1), 'vermilion').map(({ flight }) => flight);
  const along = flights.map(({ progress }) => toPixels(progress.distance));
  const down = flights.map(({ y }) => toPixels(y - BIRD_START_Y));
  expect(along.filter((x) => Math.abs(x) < 80 || x < -200)).toEqual([]);
  for (const offsets of [along, down])
    expect([Math.min(...offsets) < -100, Math.max(...offsets) > 100, new Set(offsets).size]).toEqual([
      true,
      true,
      flights.length,
    ]);
});
