import { expect, test } from 'vitest';
import { DEVICES } from '../../scripts/simulator/devices';
import { nearGoal } from '../../src/flying/near-goal';
import { SeededCourse } from '../../src/rules/seeded-course';
import made from '../fixtures/made-link.json';
import { createGame } from '../support/factory';
import { atLevel, cutAt, flyToResult, levels, shownLabels, shownWords } from '../support/levels';
import { linkOf } from '../support/query';

const card = linkOf(made.query);
const COURSES = {
  'a level': () => [atLevel(0), levels[0], 'Next level'],
  'a made course'() {
    const game = createGame();
    game.root.receive(card);
    return [game, card.run, 'Fly again'];
  },
};

test.each(Object.keys(COURSES).flatMap((name) => [10, 36, 48].map((frames) => [name, frames])))(
  'a thumb that taps on through the finish of %s, every %i frames, is heard only after a pause',
  (name, frames) => {
    const [game, run, prompt] = COURSES[name]();
    game.tap();
    game.flap(run);
    for (let waited = 0; waited < 400; waited += frames) game.tap() ?? game.step(frames);
    const result = game.root.screen;
    game.tap(game.positionOf('back'));
    game.step(10);
    expect([result.race.player.hasFinished, game.root.screen === result]).toEqual([true, true]);
    expect(shownWords(game)).not.toContain(prompt);
    game.step(50);
    expect(shownWords(game)).toContain(prompt);
    game.tap();
    expect(game.root.screen === result).toBe(false);
  },
);

test('a finish takes no tap until its seals are stamped', () => {
  const game = atLevel(0);
  game.tap();
  game.flap(levels[0]);
  while (game.screen === 'PlayScreen') game.step();
  game.step(55);
  game.tap();
  expect(game.root.screen.race.player.hasFinished).toBe(true);
});

test('a thumb that taps on through a crash flies again within a second', () => {
  const game = atLevel(0);
  game.tap();
  const crashed = game.flap(cutAt(0, 300));
  for (let frame = 0; frame < 60; frame += 5) game.tap() ?? game.step(5);
  expect([game.screen, game.flight === crashed]).toEqual(['PlayScreen', false]);
});

test.each(['small', 'iphone', 'tall'])(
  'on the %s screen the tallest toast covers no word or button, wherever the thumb was',
  (name) => {
    for (const run of [levels[0], cutAt(0, 300)]) {
      const game = atLevel(0, { device: DEVICES[name] });
      flyToResult(game, cutAt(0, 600));
      flyToResult(game, run);
      game.step(15);
      const { root } = game;
      for (let thumbY = 800; thumbY < root.viewport.bottom; thumbY += 25) {
        root.thumbYs.fill(thumbY);
        root.screen.layOut();
        const [top, bottom] = [-65, 65].map((by) => root.toGlobal({ x: 0, y: root.screen.toastY + by }).y);
        const covered = [...shownLabels(game), ...root.screen.buttons].filter((node) => {
          const box = node.getBounds();
          return box.top < bottom && box.bottom > top;
        });
        expect([thumbY, covered.map((node) => node.text ?? node.label)]).toEqual([thumbY, []]);
        expect(bottom).toBeLessThanOrEqual(root.viewport.window.safe.bottom);
      }
    }
  },
);

test('confetti is drawn before everything else on the page', () => {
  const game = atLevel(0);
  flyToResult(game, levels[0]);
  const { children, fireworks } = game.root.screen;
  expect([fireworks.children.length > 0, children.indexOf(fireworks)]).toEqual([true, 0]);
});

test.each([
  [{ score: 2, best: 20, rank: 14 }, 'Next goal: the top 10'],
  [{ score: 19, best: 20, rank: 14 }, '2 more to beat your best'],
  [{ score: 25, best: 20, rank: 2 }, 'Next goal: first place'],
  [{ score: 25, best: 20, rank: 1 }, undefined],
])('in the Flock, %j has the goal %s', ({ score, best, rank }, goal) => {
  const race = { course: new SeededCourse('classic', 1), hasStarted: true, player: { score }, best, playersRank: rank };
  expect(nearGoal(createGame().root.t, race)).toBe(goal);
});
