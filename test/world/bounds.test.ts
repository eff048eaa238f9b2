import { afterEach, expect, test, vi } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { GROUND_Y, pixels, toPixels } from '../../src/rules/field';
import { Flight } from '../../src/rules/flight';
import { Gate } from '../../src/rules/gate';
import { replay } from '../../src/rules/run';
import { Bird } from '../../src/world/bird';
import { Holdbacks } from '../../src/world/holdbacks';
import { testAtlas, viewportOf } from '../support/factory';

const atlas = testAtlas();
const bird = new Bird(atlas);
const holdbacks = new Holdbacks(atlas);
holdbacks.resize(viewportOf());
afterEach(() => vi.restoreAllMocks());

const overlap = (a, b) => a.left < b.right && a.right > b.left && a.top < b.bottom && a.bottom > b.top;

/** Draws a flight between two ticks, and returns what the sprites say that the bird touches. */
function touchedIn(flight) {
  bird.follow(flight, 0.5, 1 / 60);
  holdbacks.spawnAndCull(flight, 0.5, 0);
  const box = bird.getBounds();
  for (const [upper, lower] of holdbacks.pool.map((holdback) => holdback.getStalkBounds())) {
    if (upper && overlap(box, upper)) return 'upper';
    if (lower && overlap(box, lower)) return 'lower';
  }
  return box.bottom >= toPixels(GROUND_Y) ? 'ground' : undefined;
}

test("a crash comes on the very tick when the Bird's bounds and a Holdback's first meet", () => {
  const crashes = new Set();
  for (let seed = 1; seed <= 12; seed++) {
    // Gates 10 to 19 of Four Seasons slide.
    const { course, flaps } = flightOf(seed % 2 ? 'seasons' : 'classic', seed, 14);
    for (let kept = 4; kept < flaps.length; kept += 3) {
      // After some good flaps, the bird goes on at a beat that makes it climb, hold its height or sink.
      const beat = [24, 36, 44][(kept + seed + (kept >> 2)) % 3];
      const blind = Array.from({ length: 30 }, (_, flap) => flaps[kept] + flap * beat);
      const flight = new Flight(course, { flaps: [...flaps.slice(0, kept), ...blind], isWhole: true });
      while (flight.tick < flaps[kept - 1]) flight.step();
      let touched: string | undefined;
      while (!touched && flight.phase === 'flying') {
        flight.step();
        touched = touchedIn(flight);
      }
      expect([seed, kept, touched !== undefined, flight.phase !== 'flying']).toEqual([seed, kept, true, true]);
      crashes.add(`${course.gate(flight.gates).slide ? 'sliding' : 'still'} ${touched}`);
    }
  }
  expect([...crashes]).toEqual(
    expect.arrayContaining(['still upper', 'still lower', 'sliding upper', 'sliding lower']),
  );
});

test.each([
  ['bird', Flight, () => bird],
  ['stalks', Gate, () => holdbacks.pool[0]],
])("widening the rules' bounds of the %s changes both the flight and what the sprite reports", (_, Rule, sprite) => {
  const run = flightOf('classic', 2, 4);
  const flight = new Flight(run.course, run);
  while (flight.gates < 1) flight.step();
  touchedIn(flight);
  const { width } = sprite().getBounds();
  const { getBounds } = Rule.prototype;
  vi.spyOn(Rule.prototype, 'getBounds').mockImplementation(function (...parameters) {
    const box = getBounds.apply(this, parameters);
    return Object.assign(box, { right: box.right + pixels(300) });
  });
  expect(sprite().getBounds().width).toBeCloseTo(width + 300);
  expect(replay(run).score).toBeLessThan(run.score);
});

test('a culled Holdback reports no bounds', () => {
  const run = flightOf('classic', 2, 4);
  touchedIn(replay(run));
  const count = () => holdbacks.pool.flatMap((holdback) => holdback.getStalkBounds()).length;
  expect(count()).toBeGreaterThan(0);
  holdbacks.cullAll();
  expect(count()).toBe(0);
});
