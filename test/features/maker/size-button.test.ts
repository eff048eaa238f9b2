import { expect, test } from 'vitest';
import { courseOfDraft } from '../../../src/features/maker/draft';
import { createGame } from '../../support/factory';
import { press } from '../../support/touches';

test.each([
  ['gate', ['大', '中', '小']],
  ['lantern', ['小', '中', '大']],
])('the sizes of a %s, from the gentlest, are called %j', (kind, names) => {
  const game = createGame({ language: 'zh_CN' });
  press(game, 'together', 'maker', 'new', 'blank', kind);
  const called = [];
  for (let presses = 0; presses < 3; presses++) {
    press(game, 'size');
    const [{ size }] = courseOfDraft(game.storage.values.save.drafts[0]).pieces;
    called[size] = game.words.find((text) => names.includes(text));
  }
  expect(called).toEqual(names);
});
