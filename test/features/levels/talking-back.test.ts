import { expect, test } from 'vitest';
import { levelModel, MODEL_PLAYERS } from '../../../scripts/fairness/model-player';
import { seededRandom } from '../../../scripts/lib/random';
import { replay } from '../../../src/rules/run';
import { levelCourse } from '../../../src/save/levels';
import { atLevel, cutAt, flyToResult, levels, shownLabels, shownWords } from '../../support/levels';

const FLAP_LEVEL = 5;
const MOST_FLAPS = 33;

function modelFinish(level, isWanted) {
  const course = levelCourse(level);
  const [fly, random] = [levelModel(course), seededRandom(1)];
  const tries = Array.from({ length: 300 }, () => fly(MODEL_PLAYERS.newcomer, random));
  return tries.find(({ flaps, hasFinished }) => hasFinished && isWanted(replay({ course, flaps })));
}

test('the feathers and the flaps are counted in flight, and a label is made only for a new count', () => {
  const game = atLevel(FLAP_LEVEL);
  game.tap();
  const { feathers, flapsMade } = game.flap(levels[FLAP_LEVEL], 420);
  expect(feathers).toBeGreaterThan(0);
  expect(shownWords(game)).toEqual(expect.arrayContaining(['Feathers', `${feathers}/5`, 'Flaps', `${flapsMade}/33`]));
  const before = shownLabels(game);
  game.step();
  expect(before.filter((label) => label.destroyed)).toEqual([]);
});

test('one flap too many is said', () => {
  const game = atLevel(FLAP_LEVEL, { save: { seals: { [FLAP_LEVEL]: 3 } } });
  flyToResult(
    game,
    modelFinish(FLAP_LEVEL, ({ flapsMade }) => flapsMade === MOST_FLAPS + 1),
  );
  expect(game.words).toEqual(expect.arrayContaining(['Flaps 34/33', 'Flaps: 1 too many for the seal']));
});

test("one perfect wins level 1's third seal, and none does not", () => {
  const skillSeals = [0, 1].map((wanted) => {
    const game = atLevel(0);
    flyToResult(
      game,
      modelFinish(0, ({ perfects }) => perfects === wanted),
    );
    return game.storage.values.save.seals[0] & 4;
  });
  expect(skillSeals).toEqual([0, 4]);
});

test.each([
  [false, true],
  [true, false],
])('a perfect is shown as it happens; with reduced motion %s, rising is %s', (reducedMotion, rises) => {
  const game = atLevel(0, { save: { settings: { reducedMotion } } });
  const noteY = () => shownLabels(game).find(({ text }) => text === 'Perfect')?.parent.y;
  game.tap();
  const { flight } = game;
  while (flight.perfects === 0) {
    expect(noteY()).toBeUndefined();
    game.flap(levels[0], flight.tick + 1);
  }
  const first = noteY();
  game.step(5);
  expect([first > 0, noteY() < first]).toEqual([true, rises]);
});

test("the best distance is on the page, in flight until it is passed, and in a crash's goal", () => {
  const first = atLevel(0);
  const best = flyToResult(first, cutAt(0, 600)).score;
  expect(first.words).toContain(`${100 - best}% to the finish`);
  const game = atLevel(0, { save: first.storage.values.save });
  expect(shownWords(game)).toContain(`Best ${best}%`);
  const { score } = flyToResult(game, cutAt(0, 300));
  expect(game.words).toContain(`${best + 1 - score}% more beats your best`);
  game.tap();
  game.flap(levels[0], 500);
  expect(shownWords(game)).toContain(`Best ${best}%`);
  game.flap(levels[0], 800);
  expect(shownWords(game)).not.toContain(`Best ${best}%`);
});

test("practice explains itself, and starts near the crash just made, or else near the ghost's", () => {
  const game = atLevel(0);
  const ticksBefore = ({ progress }) => {
    game.press('practice');
    game.step(10);
    return progress.tick - game.root.screen.race.player.tick;
  };
  const farthest = flyToResult(game, cutAt(0, 900));
  const gaps = [ticksBefore(flyToResult(game, cutAt(0, 400)))];
  expect(game.words).toEqual(expect.arrayContaining(['Crash, and go on from nearby', 'Fly from here']));
  game.press('leave');
  game.step(10);
  gaps.push(ticksBefore(farthest));
  expect(gaps.map((gap) => gap >= 110 && gap < 170)).toEqual([true, true]);
});

test('a finish with every seal here, and too few for the next level, leads to the map', () => {
  const game = atLevel(FLAP_LEVEL, { save: { seals: { 0: 7 } } });
  flyToResult(game, levels[FLAP_LEVEL]);
  expect(game.words).toContain('Find more seals');
  game.tap();
  expect(game.screen).toBe('MapScreen');
});

test('the finish that completes a season leads to its milestone, and only that once', () => {
  const game = atLevel(FLAP_LEVEL, { save: { seals: { ...Array(FLAP_LEVEL).fill(7) } } });
  const prompt = game.root.t('seeScroll');
  flyToResult(game, levels[FLAP_LEVEL]);
  expect(game.words).toContain(prompt);
  game.tap();
  expect(['CourseScreen', 'PlayScreen']).not.toContain(game.screen);
  const again = atLevel(FLAP_LEVEL, { save: game.storage.values.save });
  flyToResult(again, levels[FLAP_LEVEL]);
  expect([again.words.includes(prompt), again.words.includes('Next level')]).toEqual([false, true]);
});
