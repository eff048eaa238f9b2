import { expect, test } from 'vitest';
import { readLevels } from '../../scripts/assets/levels';
import { LAST_LEVEL } from '../../src/features/levels/journey';
import { Race } from '../../src/race/race';
import { ListedCourse } from '../../src/rules/listed-course';
import { levelCourse } from '../../src/save/levels';
import { World } from '../../src/world/world';
import { descendants, FRAME_MS, testAtlas, viewportOf } from '../support/factory';

const atlas = testAtlas();
const levels = readLevels();

/** A world a second after the finish, and a way to run it on. */
function finished(course, flaps, reducedMotion = false) {
  const world = Object.assign(new World(atlas), { reducedMotion });
  const race = new Race({ course, rivals: [] }, [...flaps]);
  world.resize(viewportOf());
  const step = (frames) => {
    for (let frame = 0; frame < frames; frame++) {
      race.advance(FRAME_MS);
      world.update(race, FRAME_MS);
    }
  };
  while (race.player.phase === 'flying') step(1);
  step(60);
  return {
    world,
    step,
    showing: (frame) => descendants(world).filter((node) => node.texture === atlas.texture(frame)),
  };
}

test('the last level ends on the bough beside the nest, with no arch', () => {
  const { world, showing } = finished(levelCourse(LAST_LEVEL), levels[LAST_LEVEL].flaps);
  const nest = showing('home/nest')[0].getBounds();
  const { x, y } = world.birds.player;
  expect(showing('piece/finish')).toEqual([]);
  expect([x > nest.left, x < nest.left + 100, y > nest.top, y < nest.top + 60]).toEqual([true, true, true, true]);
  expect(nest.right).toBeLessThan(750);
});

test('another level, and a made copy of the last, end at the arch', () => {
  const { place, pieces } = levelCourse(LAST_LEVEL);
  for (const { showing } of [
    finished(levelCourse(LAST_LEVEL - 1), levels[LAST_LEVEL - 1].flaps),
    finished(new ListedCourse(place, pieces), levels[LAST_LEVEL].flaps),
  ])
    expect([showing('piece/finish').length, showing('home/nest').length]).toEqual([1, 0]);
});

test.each([false, true])('the family hops unless motion is reduced (%s)', (reducedMotion) => {
  const { step, showing } = finished(levelCourse(LAST_LEVEL), levels[LAST_LEVEL].flaps, reducedMotion);
  const [chick] = showing('home/family-chick');
  const before = chick.y;
  step(5);
  expect(chick.y === before).toBe(reducedMotion);
});
