import { expect, test } from 'vitest';
import { findLevelWay } from '../../../scripts/fairness/level-proof';
import { courseOfDraft } from '../../../src/features/maker/draft';
import { firstCrowded } from '../../../src/features/maker/spacing';
import { TEMPLATES, templateCourse } from '../../../src/features/maker/templates';
import { courseToText } from '../../../src/formats/course-text';
import { levelCourse } from '../../../src/save/levels';
import { createGame } from '../../support/factory';
import { press } from '../../support/touches';

function choosing(save) {
  const game = createGame({ save });
  press(game, 'together', 'maker', 'new');
  return game;
}

test.each(TEMPLATES)('$name is on the grid, keeps its distances, and can be flown with every feather', (template) => {
  const course = templateCourse(template);
  expect(courseOfDraft(courseToText(course)).pieces).toEqual(course.pieces);
  expect(firstCrowded(course.pieces)).toBeUndefined();
  expect(findLevelWay(course, 'hearts', ['finish', 'feathers'])).toBeDefined();
});

test.each([
  ['template 2', templateCourse(TEMPLATES[1])],
  ['level 2', levelCourse(1)],
])('%s becomes a draft at its first edit, and Back leads to the list', (name, { pieces, place }) => {
  const game = choosing();
  press(game, name);
  expect(game.storage.values.save?.drafts ?? {}).toEqual({});
  press(game, 'gate', 'back');
  const course = courseOfDraft(game.storage.values.save.drafts[0]);
  expect([game.screen, course.place, course.pieces.slice(0, -1)]).toEqual(['DraftsScreen', place, pieces]);
});

test('only the levels that are open are offered', () => {
  const offered = (save) => choosing(save).root.screen.buttons.filter(({ label }) => label.startsWith('level')).length;
  expect([offered(), offered({ seals: { 0: 7 } })]).toEqual([2, 5]);
});
