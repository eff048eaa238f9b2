import { expect, test } from 'vitest';
import { draftToText } from '../../../src/features/maker/draft';
import { GRID, ListedCourse } from '../../../src/rules/listed-course';
import { createGame } from '../../support/factory';
import { cruise } from '../../support/made';
import { linkOf } from '../../support/query';

const endingAt = (x) => new ListedCourse('spring', [{ kind: 'feather', x, y: GRID.leastY, size: 0 }]);
const everyTicks = (ticks, count) => Array.from({ length: count }, (_, flap) => ticks * flap);

function flownInMaker(draft, flaps) {
  const game = createGame({ save: { drafts: { 0: draftToText(draft) } } });
  for (const name of ['together', 'maker', 'draft 1', 'whole']) game.press(name);
  game.step(10);
  game.tap();
  game.flap({ flaps });
  while (game.screen === 'PlayScreen' || game.root.screen.isLocked) game.step();
  return game;
}

function sharedFlaps(game) {
  game.press('share');
  return linkOf(game.cards[0].query).run.flaps;
}

test("the author's finish is cheered and ready to share, and a later one takes its place", () => {
  const course = endingAt(GRID.leastX);
  const game = flownInMaker(cruise(course), everyTicks(12, 60));
  expect([game.words.includes('Ready to share'), game.sounds.includes('medal')]).toEqual([true, true]);
  expect(sharedFlaps(game).slice(0, 3)).toEqual([0, 12, 24]);
});

test('the first finish of a course is a feat, and flying a finished one again is not', () => {
  const course = endingAt(GRID.leastX);
  const made = [{ course }, cruise(course)].map((draft) => flownInMaker(draft, everyTicks(12, 60)));
  expect(made.map(({ root }) => root.services.profile.save.deeds.coursesMade)).toEqual([1, 0]);
});

test('a finish that fits in a link is not given up for one that does not', () => {
  const fitting = cruise(endingAt(4 * GRID.leastX));
  const game = flownInMaker(fitting, everyTicks(1, 1200));
  expect(game.root.screen.race.player).toMatchObject({ hasFinished: true });
  expect(sharedFlaps(game)).toEqual(fitting.flaps);
});

test('an empty course is not flown', () => {
  const game = createGame();
  for (const name of ['together', 'maker', 'new', 'blank', 'whole']) game.press(name);
  expect(game.screen).toBe('MakerScreen');
});
