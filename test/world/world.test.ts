import { expect, test } from 'vitest';
import { AnimatedSprite } from '../../adapter';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DEVICES } from '../../scripts/simulator/devices';
import { Race } from '../../src/race/race';
import { emptyBox, GROUND_Y, pixels, toPixels } from '../../src/rules/field';
import { Flight } from '../../src/rules/flight';
import { GRID, ListedCourse } from '../../src/rules/listed-course';
import { hitbox } from '../../src/rules/physics';
import { Scoreboard } from '../../src/ui/widgets/scoreboard';
import { Bird, tiltDegrees } from '../../src/world/bird';
import { Ground } from '../../src/world/ground';
import { Holdbacks } from '../../src/world/holdbacks';
import { lookOf } from '../../src/world/looks';
import { PLACES } from '../../src/world/places';
import { World } from '../../src/world/world';
import { descendants, testAtlas, viewportOf } from '../support/factory';

const atlas = testAtlas();
const run = flightOf('classic', 2, 4);

function courseOn(device) {
  const view = new Holdbacks(atlas);
  view.resize(viewportOf(device));
  return view;
}

const isShown = (node) => !node || (node.visible && isShown(node.parent));

/** The drawn left and right of each visible sprite with one of these textures' sources and sizes. */
const spansOf = (root, isWanted) =>
  descendants(root)
    .filter((node) => node.texture && isWanted(node.texture) && isShown(node))
    .map((sprite) => [sprite.visualBounds.minX, sprite.visualBounds.maxX].map((x) => sprite.toGlobal({ x, y: 0 }).x))
    .filter(([left, right]) => right > left);

test("the bird is an AnimatedSprite whose getBounds() is the rules' box, however it tilts and squashes", () => {
  const bird = new Bird(atlas);
  const flight = new Flight(run.course, run);
  const frames = new Set();
  while (flight.phase !== 'landed') {
    flight.step();
    bird.follow(flight, 0.5, 1 / 60);
    frames.add(bird.texture);
    const { left, top, right, bottom } = bird.getBounds();
    expect([left, top, right, bottom]).toEqual(Object.values(hitbox(flight.y, emptyBox())).map(toPixels));
  }
  expect(bird).toBeInstanceOf(AnimatedSprite);
  expect([0, 1, 2, 3, 'dazed'].filter((pose) => !frames.has(atlas.texture(`bird/vermilion/${pose}`)))).toEqual([]);
});

test('the bird tilts up until 0.43 s after a flap, is level at 0.60 s and dives at 0.82 s', () => {
  expect([0, 0.43, 0.6, 0.82, 2].map((seconds) => Math.round(tiltDegrees(seconds)) + 0)).toEqual([-20, -20, 0, 90, 90]);
});

test('25,000 pipes leave the object count flat, with at most three in view', () => {
  const view = courseOn(DEVICES.iphone);
  const flight = new Flight(run.course, run);
  const { progress } = flight;
  const objects = descendants(view);
  let mostInView = 0;
  while (progress.passed < 25_000) {
    progress.step();
    if (progress.tick % 20 !== 0) continue;
    view.spawnAndCull(flight, 0, 0);
    mostInView = Math.max(mostInView, view.pool.filter(({ visible }) => visible).length);
  }
  expect(descendants(view).every((object, index) => object === objects[index]) && descendants(view).length).toBe(
    objects.length,
  );
  expect(mostInView).toBe(3);
});

test('a wide window shows no bamboo outside the field, and all of it up to the edge', () => {
  const view = courseOn(DEVICES.pc);
  const flight = new Flight(run.course, run);
  const edges = [];
  while (flight.progress.passed < 3) {
    flight.progress.step();
    view.spawnAndCull(flight, 0.3, 0);
    edges.push(...spansOf(view, (texture) => texture.dynamic).flat());
  }
  expect([Math.min(...edges), Math.max(...edges)].map((x) => Math.round(x) + 0)).toEqual([0, 750]);
});

test.each(Object.keys(DEVICES))('the ground covers the %s window with no seam, wherever it has scrolled to', (name) => {
  const viewport = viewportOf(DEVICES[name]);
  const ground = new Ground(atlas);
  ground.enter(PLACES.classic, 'show');
  ground.resize(viewport);
  const banks = Object.values(PLACES).map(({ bank }) => atlas.texture(bank.props[0][0]));
  const expectNoSeam = () => {
    const spans = spansOf(ground, (texture) => banks.includes(texture)).sort(([a], [b]) => a - b);
    expect([spans[0][0] <= viewport.left, spans.at(-1)[1] >= viewport.right]).toEqual([true, true]);
    for (let tile = 1; tile < spans.length; tile++) expect(spans[tile][0]).toBeCloseTo(spans[tile - 1][1], 4);
  };
  for (const distance of [0, 0.4, 255.5, 0.1, 1e7 + 0.3]) {
    ground.scroll(distance, 0);
    expectNoSeam();
  }
  ground.enter(PLACES.spring, 'scrollIn');
  for (let step = 0; step < 60; step++) {
    ground.scroll(53.3, 0);
    expectNoSeam();
  }
});

test('any number of birds are drawn alike, each where its own flight is', () => {
  const rivals = [1, 2, 4, 9].map((gates) => ({ ...flightOf('classic', 2, gates), who: 'friend' }));
  const race = new Race({ course: run.course, rivals }, [...run.flaps]);
  const world = new World(atlas);
  while (race.player.gates < 3) {
    race.advance(1000 / 60);
    world.update(race, 1000 / 60);
  }
  const birds = world.birds.children;
  expect(birds.map((bird) => bird.getBounds().top + 26)).toEqual(
    race.flights.map(({ y }) => expect.closeTo(toPixels(y))),
  );
  expect(birds.map(({ x }) => Math.sign(x - 234))).toEqual([-1, -1, 0, 0, 0]);
  world.update(undefined, 0);
  expect(birds).toEqual([world.birds.player]);
});

test('a listed course is drawn gate by gate, and nothing after its last', () => {
  const view = courseOn(DEVICES.iphone);
  const course = new ListedCourse(
    'spring',
    [300, 650].map((x) => ({ kind: 'gate', x: pixels(x), y: pixels(x), size: 0 })),
  );
  view.spawnAndCull(new Flight(course, run), 0, 0);
  expect(view.pool.filter(({ visible }) => visible).map(({ x, y }) => [x, y])).toEqual([
    [300, 300],
    [650, 650],
  ]);
});

test('the scoreboard shows a number in digit sprites, centred', () => {
  const board = new Scoreboard(atlas, 375, 0);
  for (const value of [7, 1204, 30]) {
    board.value = value;
    expect(board.children.map(({ texture }) => texture)).toEqual(
      [...String(value)].map((digit) => atlas.texture(`digit/${digit}`)),
    );
    const { left, right } = board.getBounds();
    expect((left + right) / 2).toBeCloseTo(375);
  }
});

test('the light goes from dawn to night as the score grows, and round again', () => {
  const looks = [0, 5, 15, 25, 40].map((score) => lookOf(Object.assign(new Flight(run.course, run), { score })));
  expect([new Set(looks).size, looks[3].stars, looks[4]]).toEqual([4, 1, looks[0]]);
});

test.each([GRID.leastY, GRID.mostY])(
  'the stalks of a gate at the edge of the grid reach the sky and the ground (%#)',
  (y) => {
    const view = courseOn(DEVICES.tall);
    const course = new ListedCourse('spring', [{ kind: 'gate', x: pixels(300), y, size: 2 }]);
    view.spawnAndCull(new Flight(course, run), 0, 0);
    const { top, bottom } = view.pool[0].getLocalBounds();
    expect([top + toPixels(y) <= viewportOf(DEVICES.tall).top, bottom + toPixels(y) >= toPixels(GROUND_Y)]).toEqual([
      true,
      true,
    ]);
  },
);
