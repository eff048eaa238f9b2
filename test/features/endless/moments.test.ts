import { describe, expect, test, vi } from 'vitest';
import { flightOf } from '../../../scripts/fairness/sample-run';
import { DEVICES } from '../../../scripts/simulator/devices';
import { newRace, raceAgainst } from '../../../src/race/choose-race';
import { Race } from '../../../src/race/race';
import { GATE_WIDTH, toPixels } from '../../../src/rules/field';
import { replay } from '../../../src/rules/run';
import { LEVEL_COUNT } from '../../../src/save/levels';
import { newSave } from '../../../src/save/save';
import { BIRDS, nextGoal } from '../../../src/save/unlocks';
import { Fireworks } from '../../../src/ui/widgets/fireworks';
import { Toasts } from '../../../src/ui/widgets/toasts';
import { World } from '../../../src/world/world';
import { createGame, descendants, FRAME_MS, testAtlas } from '../../support/factory';

const run = flightOf('classic', 6, 11);
const rival = { ...flightOf('classic', 6, 2), who: 'friend' };
/** The run's two feats are then the second and third, which earn the swallow. */
const NEARLY_A_BIRD = { totals: { flights: 60 } };
const MOMENTS = ['pass', 'win', 'record', 'medal', 'bird'];

const momentsOf = (game) => game.sounds.filter((name) => MOMENTS.includes(name));
const isShown = (node) => !node || (node.alpha > 0 && isShown(node.parent));
const shownWords = (root) => descendants(root).flatMap((node) => (isShown(node) && node.text) || []);
const partOf = (game, kind) => descendants(game.root).find((node) => node instanceof kind);
const flying = (particles) => particles.children.filter(({ scale }) => scale.x > 0);

describe('the result', () => {
  test('celebrates one thing at a time, shows the new bird, comes to rest, and is quiet after a replay', () => {
    const game = createGame({ save: NEARLY_A_BIRD });
    game.fly(run, { rivals: [rival] });
    const counts = Array.from({ length: 12 }, () => {
      game.step(30);
      return momentsOf(game).length;
    });
    expect([momentsOf(game), [...new Set(counts)]]).toEqual([MOMENTS, [1, 2, 3, 4, 5]]);
    expect(shownWords(game.root.screen)).toEqual(expect.arrayContaining(['You win', 'New best', 'New bird: Swallow']));
    expect(partOf(game, Fireworks).children).toEqual([]);
    game.press('replay');
    game.tap();
    game.step(300);
    expect([game.screen, momentsOf(game)]).toEqual(['ResultScreen', MOMENTS]);
  });

  test.each([
    [300, false],
    [60, true],
  ])('left after %i frames, a new bird is told of later: %s', (frames, isTold) => {
    const game = createGame({ save: NEARLY_A_BIRD });
    game.fly(run);
    game.step(frames);
    game.press('home');
    const said = Array.from({ length: 10 }, () => {
      game.step(60);
      return shownWords(partOf(game, Toasts));
    });
    expect(said.flat().includes('New bird: Swallow')).toBe(isTold);
  });

  test('flies again at a tap in the middle of its fireworks', () => {
    const game = createGame();
    game.fly(run);
    game.step(80);
    expect(partOf(game, Fireworks).children).not.toEqual([]);
    game.tap();
    expect(game.screen).toBe('PlayScreen');
  });

  test('keeps its card and its messages off the buttons, wherever the thumb has sent them', () => {
    for (const thumbY of [800, 1000, 1100, 1150, 1200, 1280]) {
      const game = createGame({ device: DEVICES.small });
      game.fly(run);
      game.root.thumbYs.splice(0, 4, thumbY, 850);
      game.step(200);
      const button = game.root.screen.buttons[0].getBounds();
      for (const part of [partOf(game, Toasts).children[0], game.root.screen.panel]) {
        const { top, bottom } = part.getBounds();
        expect(bottom < button.top || top > button.bottom, `thumb at ${thumbY}`).toBe(true);
      }
    }
  });

  test('says how near the next bird is', () => {
    const game = createGame({ save: { totals: { feathers: 9, gates: 20 } } });
    game.fly(rival);
    game.step(60);
    expect(game.words).toEqual(expect.arrayContaining(['Kingfisher: Gather 10 feathers', '9/10']));
  });
});

test('the next goal favours what the flight advanced, and there is none when all are won', () => {
  const saveWith = (totals) => ({
    ...newSave(),
    seals: { 0: 1 },
    peaks: { journeyGates: 10, perfectStreak: 0 },
    totals: { ...newSave().totals, gates: 5, feathers: 7, ...totals },
  });
  const after = saveWith({ nearMisses: 20 });
  expect(nextGoal(after, after)).toMatchObject({ word: 'goalFeathers', reached: 7, bird: 'kingfisher' });
  expect(nextGoal(saveWith({}), after)).toMatchObject({ word: 'goalNearMisses', reached: 20 });
  const feathers = Math.max(...BIRDS.filter(({ earnedBy }) => earnedBy === 'feathers').map(({ target }) => target));
  const all = saveWith({ gates: 500, flights: 50, nearMisses: 25, feathers });
  Object.assign(all, {
    best: { classic: 40 },
    peaks: { journeyGates: 40, perfectStreak: 5 },
    seals: Array(LEVEL_COUNT).fill(7),
  });
  all.restored.dailyStreak = 30;
  expect(nextGoal(all, all)).toMatchObject({ word: 'goalMade' });
  // What is left needs a friend, and a goal must not be a hint to share.
  all.deeds.coursesMade = 1;
  expect(nextGoal(all, all)).toBeUndefined();
});

test.each([false, true])('with reduced motion %s, a waiting flock bobs only without it', (reducedMotion) => {
  const game = createGame({ save: { settings: { reducedMotion } } });
  game.press('together');
  game.press('flock');
  const { children: birds } = game.root.world.birds;
  const heights = birds.map(({ y }) => y);
  game.step(10);
  expect(birds.filter(({ y }, index) => y !== heights[index])).toHaveLength(reducedMotion ? 0 : 30);
});

test.each([false, true])('with reduced motion %s, the same is said and heard', (reducedMotion) => {
  const game = createGame({ save: { ...NEARLY_A_BIRD, settings: { reducedMotion } } });
  const { trail, particles } = game.root.world;
  const flight = game.fly(run, { rivals: [rival], until: 1 });
  while (flight.score <= rival.score) {
    expect(momentsOf(game)).toEqual([]);
    game.flap(run, flight.tick + 1);
  }
  game.flap(run, flight.tick + 10);
  expect(shownWords(game.root.screen)).toEqual(['You beat 2']);
  const streamer = game.root.atlas.texture('fx/streamer');
  const moves = [trail.alpha > 0, flying(particles).some(({ texture }) => texture === streamer)];
  game.flap(run);
  game.step(80);
  moves.push(partOf(game, Fireworks).children.length > 0);
  game.step(200);
  expect([moves, momentsOf(game)]).toEqual([Array(3).fill(!reducedMotion), MOMENTS]);
});

test('each bird leaves a trail of its own, behind it', () => {
  const shapes = BIRDS.map(({ name }) => {
    const game = createGame({ save: { settings: { bird: name } } });
    game.fly(run, { until: 90 });
    const { trail, birds } = game.root.world;
    expect(flying(trail).map(({ x }) => trail.x + x > 0 && trail.x + x < birds.player.x)).toEqual(Array(11).fill(true));
    return flying(trail)[0].texture;
  });
  expect(new Set(shapes).size).toBe(BIRDS.length);
});

describe('the best', () => {
  /** Each place on the course, in pixels, at which the marker is seen in a run. */
  function marksIn({ course, flaps }, terms) {
    const race = new Race({ course, isRanked: true, rivals: [], ...terms }, [...flaps]);
    const world = new World(testAtlas());
    const marks = new Set();
    while (race.player.phase === 'flying') {
      race.advance(FRAME_MS);
      world.update(race, FRAME_MS);
      const { distance, speed } = race.player.progress;
      if (world.bestMarker.visible && race.player.phase === 'flying')
        marks.add(Math.round(world.bestMarker.x + toPixels(distance + speed * race.fraction)));
    }
    return [...marks];
  }

  test.each(['classic', 'seasons'])('in %s is marked once, just past the gate that reaches it', (mode) => {
    const long = flightOf(mode, 3, 9);
    const scores = [];
    const flight = new Race({ course: long.course, rivals: [] }, [...long.flaps]).player;
    while (flight.phase === 'flying') {
      flight.step();
      scores[flight.gates] = flight.score;
    }
    expect(replay(long).score > 9).toBe(mode === 'seasons');
    for (let best = 1; best <= scores[8]; best++) {
      const { x } = long.course.gate(scores.findIndex((score) => score >= best) - 1);
      expect(marksIn(long, { best })).toEqual([Math.round(toPixels(x + GATE_WIDTH) + 137)]);
    }
  });

  test('is not marked before there is one, or where the run cannot be a record', () => {
    expect([marksIn(run, { best: 0 }), marksIn(run, { best: 2, isRanked: false })]).toEqual([[], []]);
  });

  test("is the mode's, or the day's on the daily course", () => {
    vi.useFakeTimers({ now: Date.parse('2026-12-20T12:00:00+08:00') });
    const save = { ...newSave(), best: { classic: 7, seasons: 30, daily: 90 } };
    save.periods.daily[20_807] = 12;
    const daily = newRace('daily', save);
    const races = [newRace('classic', save), daily, raceAgainst([{ ...rival, course: daily.course }], save)];
    vi.useRealTimers();
    expect([...races, raceAgainst([rival], save)].map(({ best }) => best)).toEqual([7, 12, 12, 0]);
  });
});
