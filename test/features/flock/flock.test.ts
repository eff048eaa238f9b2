import { expect, test } from 'vitest';
import { flyAsModel, MODEL_PLAYERS } from '../../../scripts/fairness/model-player';
import { flightOf } from '../../../scripts/fairness/sample-run';
import { FLOCK_SIZE, gatherFlock } from '../../../src/features/flock/flock';
import { Race } from '../../../src/race/race';
import { Dice } from '../../../src/rules/dice';
import { SeededCourse } from '../../../src/rules/seeded-course';
import { createGame } from '../../support/factory';

const flocks = Array.from({ length: 40 }, (_, seed) => {
  const course = new SeededCourse('classic', seed);
  const birds = gatherFlock(course, 'vermilion');
  for (let tick = 0; tick < 20_000 && birds.some(({ flight }) => flight.phase === 'flying'); tick++)
    for (const bird of birds) bird.advance(1);
  return { course, birds, flights: birds.map(({ flight }) => flight) };
});

function placesOf(noiseMs) {
  const dice = new Dice(1, 0);
  return flocks.map(({ course, flights }) => {
    const { tick } = flyAsModel(course, noiseMs, () => dice.roll(10_000) / 10_000).progress;
    return 1 + flights.filter(({ progress }) => progress.tick > tick).length;
  });
}

test('computer birds tap no faster than a thumb, all fall in the end, and none looks like the player', () => {
  const flights = flocks.flatMap((flock) => flock.flights);
  const waits = flights.flatMap(({ source: { flaps } }) => flaps.slice(1).map((tick, index) => tick - flaps[index]));
  expect(waits.filter((wait) => wait < 9)).toEqual([]);
  expect(flights.filter(({ phase }) => phase === 'flying')).toEqual([]);
  expect(flocks[0].birds.map(({ bird }) => bird)).not.toContain('vermilion');
});

test('a model newcomer usually beats some, and an expert can win', () => {
  expect(placesOf(MODEL_PLAYERS.newcomer).filter((place) => place <= FLOCK_SIZE - 2).length).toBeGreaterThan(30);
  const wins = placesOf(MODEL_PLAYERS.expert).filter((place) => place === 1).length;
  expect([wins > 0, wins < 20]).toEqual([true, true]);
});

test('the Flock says how many are left, marks the player, and ends with that number as the rank', () => {
  const game = createGame();
  game.press('together');
  game.press('flock');
  game.step(10);
  expect(game.words).toContain('Race 29 computer birds');
  game.tap();
  game.step();
  const { race } = game.root.screen;
  const { birds, marks } = game.root.world;
  expect([game.words.includes('30 left'), marks.children.map(({ x }) => x)]).toEqual([true, [birds.player.x]]);
  game.flap({ flaps: Array.from({ length: 30 }, (_, flap) => 10 * flap) });
  const place = race.playersRank;
  game.step(60);
  expect(place).toBeLessThan(30);
  expect(game.words).toEqual(
    expect.arrayContaining([`No. ${place}`, `You outlasted ${30 - place} of 29 computer birds`]),
  );
  game.tap();
  expect(game.root.screen.liveRace.flying).toBe(30);
});

test('a race and its placing are the same at any frame rate', () => {
  const flownAt = (seed, ticksAFrame) => {
    const course = new SeededCourse('classic', seed);
    const company = gatherFlock(course, 'vermilion');
    const race = new Race({ course, day: 0, isRanked: true, rivals: [], company }, flightOf('classic', seed, 1).flaps);
    while (race.player.phase === 'flying') race.advance((ticksAFrame * 1000) / 60);
    const place = race.playersRank;
    while (race.flying > 0) race.advance(100);
    return [place, company.map(({ flight }) => flight.progress.tick)];
  };
  for (let seed = 0; seed < 12; seed++) expect(flownAt(seed, 6)).toEqual(flownAt(seed, 0.5));
});
