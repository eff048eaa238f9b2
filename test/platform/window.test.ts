import fc from 'fast-check';
import { expect, test } from 'vitest';
import { saneShape } from '../../src/platform/window';
import { Viewport } from '../../src/ui/viewport';

test('whatever the host reports, the window has a size, and the safe area and capsule lie inside it', () => {
  const figure = fc.oneof(fc.integer({ min: -50, max: 3000 }), fc.constantFrom(0, undefined, null, Number.NaN));
  const size = fc.oneof(fc.integer({ min: 240, max: 4000 }), fc.constantFrom(0, undefined, Number.NaN));
  const box = fc.option(fc.record({ left: figure, top: figure, right: figure, bottom: figure }), { nil: undefined });
  const info = fc.record({
    windowWidth: size,
    windowHeight: size,
    pixelRatio: fc.constantFrom(0, 1, 3.5, undefined),
    safeArea: box,
    screenTop: figure,
    statusBarHeight: figure,
  });
  fc.assert(
    fc.property(info, box, (reported, capsule) => {
      const shape = saneShape(reported, capsule);
      const { safe, width, height } = shape;
      expect(safe.left >= 0 && safe.top >= 0 && safe.right <= width && safe.bottom <= height).toBe(true);
      expect(safe.bottom - safe.top).toBeGreaterThan(height / 2);
      expect(shape.capsule.left > width / 2 && shape.capsule.top >= 0 && shape.capsule.bottom < height / 2).toBe(true);
      expect(width * height * new Viewport(shape).resolution ** 2).toBeLessThan(3_600_001);
    }),
    { numRuns: 3000 },
  );
});

test('the safe area is measured from the screen, and the window may start below its top', () => {
  const safeArea = { left: 0, top: 50, right: 400, bottom: 830 };
  expect(saneShape({ windowWidth: 400, windowHeight: 800, screenTop: 50, safeArea }).safe).toEqual({
    left: 0,
    top: 0,
    right: 400,
    bottom: 780,
  });
});
