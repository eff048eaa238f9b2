import { expect, test } from 'vitest';
import { rivalsOf, standingsOf } from '../../src/friends/flyers';
import { BirdMarks } from '../../src/world/bird-marks';
import { createGame } from '../support/factory';

test("a name gives way to another and to the player's bird, and comes back when it is clear", () => {
  const marks = new BirdMarks(createGame().root.atlas);
  const birds = [300, 310, 650, 600].map((y) => ({ x: 234, y, alpha: 1 }));
  marks.enter({ rivals: [], company: ['Far Hill', 'Gold Leaf', 'Jade Moon'].map((name) => ({ name })) }, birds);
  function settled() {
    for (let frame = 0; frame < 10; frame++) marks.follow();
    return marks.children.map(({ alpha }) => alpha);
  }
  expect(settled()).toEqual([0, 1, 0, 1]);
  birds[0].y = 200;
  birds[2].x = 60;
  expect(settled()).toEqual([1, 1, 1, 1]);
});

test('flyers whose words are the same are told apart by a number, whatever their order', () => {
  const { t, services } = createGame().root;
  const period = t('firstNames').split(' ').length * t('lastNames').split(' ').length;
  const ranked = [5 + 2 * period, 5, 6, 5 + period].map((id) => ({ flyer: { id, bird: 0 }, score: 1 }));
  const names = standingsOf(t, ranked, ranked[2].flyer).map(({ name }) => name);
  const [, first, other] = names;
  expect([names, first === other]).toEqual([[`${first} 3`, first, other, `${first} 2`], false]);
  expect(rivalsOf(t, services.profile, ranked).map(({ name }) => name)).toEqual(names);
});
