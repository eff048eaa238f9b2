import { expect, test } from 'vitest';
import { courseToText } from '../../../src/formats/course-text';
import { madeQuery, relayQuery } from '../../../src/formats/link';
import { pixels } from '../../../src/rules/field';
import { ListedCourse } from '../../../src/rules/listed-course';
import { record, replay } from '../../../src/rules/run';
import { createGame, TRIED_A_LEVEL } from '../../support/factory';
import { cruise } from '../../support/made';
import { linkOf } from '../../support/query';

const course = new ListedCourse('spring', [{ kind: 'feather', x: pixels(900), y: pixels(608), size: 0 }]);
const withFeather = cruise(course);
/** Along the top of the sky. */
const without = record(replay({ course, flaps: Array.from({ length: 60 }, (_, flap) => 12 * flap) }));
const cheers = (game) => game.sounds.filter((name) => name === 'win' || name === 'medal');

function opened(query, save) {
  const game = createGame({ save });
  game.root.receive(linkOf(query));
  game.step(20);
  return game;
}

function fly(game, run) {
  game.tap();
  game.flap(run);
  while (game.screen === 'PlayScreen' || game.root.screen.isLocked) game.step();
  return game;
}

test.each([
  ['You win', 'Finished! Feathers 1 to 0', ['win'], withFeather, without],
  ['Not this time', 'Finished! Feathers 0 to 1', ['medal'], without, withFeather],
  ['Draw', 'Finished! Feathers 1 to 1', ['medal'], withFeather, withFeather],
  ['Draw', 'Finished', ['medal'], without, without],
])('between two who finish, the feathers decide: %s, %s', (verdict, line, cheered, mine, friends) => {
  const game = fly(opened(madeQuery(friends)), mine);
  expect([game.words, cheers(game)]).toEqual([expect.arrayContaining([verdict, line]), cheered]);
});

test('a crash says how far it got, and is not cheered', () => {
  const game = fly(opened(madeQuery(without)), { flaps: [0] });
  expect([game.words.some((text) => text.endsWith('% of the way')), cheers(game)]).toEqual([true, []]);
});

test('a finish is not cheered again after a look in the maker', () => {
  const game = fly(opened(madeQuery(without)), withFeather);
  for (const name of ['remix', 'back']) game.press(name);
  expect([game.words.includes('You win'), cheers(game)]).toEqual([true, ['win']]);
});

test("a card says how many have flown it, and a relay's result has the player among them", () => {
  expect(opened(madeQuery(without)).words).toContain("Race your friend's ghost");
  const game = opened(relayQuery([1, 2].map((id) => ({ ...without, flyer: { id, bird: id } }))), { flyerId: 3 });
  expect(game.words).toContain(game.root.t('relayCourse', 2));
  expect(fly(game, withFeather).words).toEqual(expect.arrayContaining(['1', '2', 'Finished! Feathers 1 to 0, No. 1']));
});

test('giving up leads back to the card', () => {
  const game = opened(madeQuery(without));
  game.tap();
  for (const name of ['pause', 'home']) game.press(name);
  expect(game.words).toContain("A friend's course");
});

test('a course that is already a finished draft is said to be kept, and takes no second slot', () => {
  const drafts = { 0: madeQuery(without).replace('f=100.', '') };
  const game = fly(opened(madeQuery(without), { drafts }), without);
  game.step(120);
  game.press('keep');
  expect(drafts[0].startsWith(`${courseToText(course)}.`)).toBe(true);
  expect([game.words.includes('Kept in the Maker, under Together'), game.storage.values.save.drafts]).toEqual([
    true,
    drafts,
  ]);
});

const buttonsOf = (game) => game.root.screen.buttons.map(({ label }) => label).filter((label) => label !== 'back');

test('a card offers the flight alone, a crash adds practice and keeping, and a finish the remix', () => {
  const game = opened(madeQuery(without), TRIED_A_LEVEL);
  expect(buttonsOf(game)).toEqual([]);
  expect(buttonsOf(fly(game, { flaps: [0] }))).toEqual(['practice', 'keep', 'share']);
  expect(buttonsOf(fly(game, without))).toEqual(['keep', 'remix', 'share']);
});

test('practice starts near the crash, and ends at the result', () => {
  const game = fly(opened(madeQuery(without)), { flaps: withFeather.flaps.slice(0, 4) });
  game.press('practice');
  expect(game.words).toContain('Fly from here');
  game.step(20);
  game.press('leave');
  expect(game.words).toContain('Not this time');
});
