import { describe, expect, test } from 'vitest';
import { FRAMES } from '../../.generated/assets';
import { SEASONS } from '../../assets/sheets';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DEVICES } from '../../scripts/simulator/devices';
import { Race } from '../../src/race/race';
import { PLACES } from '../../src/world/places';
import { World } from '../../src/world/world';
import { descendants, testAtlas, viewportOf } from '../support/factory';

const atlas = testAtlas();
const year = flightOf('seasons', 3, 42);
const SEASON_FRAME = new RegExp(`^(${SEASONS.join('|')})/`);
const names = new Map(Object.keys(FRAMES).flatMap((name) => atlas.columns(name).map((column) => [column, name])));

/** Flies a year, and calls back with the places' own props that are in view, and the gates passed. */
function flyYear(device, reducedMotion, look) {
  const viewport = viewportOf(device);
  const world = Object.assign(new World(atlas), { reducedMotion });
  const race = new Race({ course: year.course, rivals: [] }, [...year.flaps]);
  world.resize(viewport);
  while (race.player.gates < 41) {
    race.advance(100);
    world.update(race, 100);
    const inView = new Map();
    for (const sprite of descendants(world)) {
      const place = SEASON_FRAME.exec(names.get(sprite.texture))?.[1];
      const { left, right } = place ? sprite.getBounds() : {};
      if (right > viewport.left && left < viewport.right) inView.set(sprite, { place, right: viewport.right - left });
    }
    look(inView, race.player.gates);
  }
}

describe.each(['iphone', 'tablet'])('on the %s', (device) => {
  test('each place comes in over the right edge, and has the view to itself for the middle of its season', () => {
    let before: Map<object, object>;
    const alone = [];
    flyYear(DEVICES[device], false, (inView, gates) => {
      // A tenth of a second is 31 px of scroll.
      for (const [sprite, { right }] of before ? inView : []) if (!before.has(sprite)) expect(right).toBeLessThan(40);
      before = inView;
      if (gates % 10 === 5)
        alone[Math.floor(gates / 10)] = [...new Set([...inView.values()].map(({ place }) => place))];
    });
    expect(alone).toEqual([['spring'], ['summer'], ['autumn'], ['winter']]);
  });
});

test('with reduced motion no place slides over another', () => {
  flyYear(DEVICES.iphone, true, (inView) =>
    expect(new Set([...inView.values()].map(({ place }) => place)).size).toBe(1),
  );
});

test('no two places share a range, a near piece or a bank', () => {
  const frames = Object.values(PLACES).flatMap(({ far, middle, near, bank }) => [
    ...new Set([far, middle, near, bank].flatMap(({ props }) => props.map(([frame]) => frame))),
  ]);
  expect(frames).toEqual([...new Set(frames)]);
});
