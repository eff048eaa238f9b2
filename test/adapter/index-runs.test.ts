import fc from 'fast-check';
import { expect, test } from 'vitest';
import { narrowIndices } from '../../adapter/browser/gl/index-runs';

const triangle = fc
  .tuple(fc.nat(300_000), fc.nat(65_535), fc.nat(65_535))
  .map(([first, ...offsets]) => [first, ...offsets.map((offset) => first + offset)]);

test('runs of 16-bit indices, each with its base, give back every triangle', () => {
  fc.assert(
    fc.property(fc.array(triangle), (triangles) => {
      const wide = Uint32Array.from(triangles.flat());
      const { narrow, runs } = narrowIndices(wide, 3);
      expect(
        runs.flatMap(({ start, end, base }) => [...narrow.slice(start, end)].map((index) => index + base)),
      ).toEqual([...wide]);
      expect(runs.every(({ start, fits }) => start % 3 === 0 && fits)).toBe(true);
    }),
  );
});

test('a small mesh is one run that moves no vertices', () => {
  expect(narrowIndices(Uint32Array.of(5, 6, 65_535, 9, 8, 7), 3).runs).toEqual([
    { start: 0, end: 6, base: 0, fits: true },
  ]);
});

test('only a triangle whose own corners are too far apart does not fit', () => {
  const { runs } = narrowIndices(Uint32Array.of(0, 1, 2, 0, 1, 65_536, 3, 4, 5), 3);
  expect(runs.map(({ fits }) => fits)).toEqual([true, false, true]);
});
