import { expect, onTestFinished, test, vi } from 'vitest';
import { SHEET_FILES } from '../../.generated/assets';
import { AnimatedSprite, TextureSource } from '../../adapter';
import { Flight } from '../../src/rules/flight';
import { SeededCourse } from '../../src/rules/seeded-course';
import { BIRDS } from '../../src/save/unlocks';
import { Bird } from '../../src/world/bird';
import { World } from '../../src/world/world';
import { testAtlas } from '../support/factory';

const atlas = testAtlas();

/** The bird's frame at each tick of a flight with a flap at ticks 0 and 8, drawn `draws` times a tick. */
function framesOf(bird, ticks, draws = 1) {
  const flight = new Flight(new SeededCourse('classic', 1), { flaps: [0, 8], isWhole: true });
  return Array.from({ length: ticks }, () => {
    for (let draw = 1; draw <= draws; draw++) bird.follow(flight, draw / draws / 2, 1 / 60 / draws);
    flight.step();
    return bird.currentFrame;
  }).join('');
}

test.each([1, 2, 5])('each flap starts the wing beat again, alike at %i frames a tick', (draws) => {
  const bird = new Bird(atlas);
  expect(framesOf(bird, 24, draws)).toBe('111222231112222333000111');
  expect([bird.playing, bird.autoUpdate]).toEqual([true, false]);
});

test("it is Pixi's update that turns the frames", () => {
  const update = vi.spyOn(AnimatedSprite.prototype, 'update').mockReturnValue();
  onTestFinished(() => update.mockRestore());
  expect(framesOf(new Bird(atlas), 8)).toBe('11111111');
});

test('the wings stop in a dive and after a crash, and beat again at the next start', () => {
  const bird = new Bird(atlas);
  framesOf(bird, 46);
  expect([bird.playing, bird.texture === atlas.texture('bird/vermilion/1')]).toEqual([false, true]);
  framesOf(bird, 120);
  expect([bird.playing, bird.texture === atlas.texture('bird/vermilion/dazed')]).toEqual([false, true]);
  bird.hover(0.25, true);
  expect([bird.playing, bird.texture === atlas.texture('bird/vermilion/2')]).toEqual([true, true]);
});

test('the first bird stands in for one whose sheet is late, until the world is redrawn with it', () => {
  const early = testAtlas(1);
  const { name } = BIRDS.find((bird) => !early.has(`bird/${bird.name}/0`));
  const world = new World(early);
  const { player } = world.birds;
  player.dress(name);
  expect(player.texture).toBe(early.texture('bird/vermilion/0'));
  for (let sheet = 1; sheet < SHEET_FILES.length; sheet++) early.addSheet(sheet, new TextureSource());
  world.redraw();
  expect(player.texture).toBe(early.texture(`bird/${name}/0`));
});
