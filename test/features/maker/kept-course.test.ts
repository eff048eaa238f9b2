import { afterEach, expect, test } from 'vitest';
import { OWNER } from '../../../.generated/assets';
import { seededRandom } from '../../../scripts/lib/random';
import { DEVICES } from '../../../scripts/simulator/devices';
import { keptRivals } from '../../../src/features/maker/kept-cards';
import { courseToText } from '../../../src/formats/course-text';
import { madeQuery, relayQuery } from '../../../src/formats/link';
import { appearanceOf } from '../../../src/friends/flyers';
import { finishes, isGenuine } from '../../../src/rules/run';
import { mergeSaves } from '../../../src/save/merge-saves';
import { Profile } from '../../../src/save/profile';
import { readSave } from '../../../src/save/read-save';
import made from '../../fixtures/made-link.json';
import withDrafts from '../../fixtures/save-with-drafts.json';
import withKept from '../../fixtures/save-with-kept-course.json';
import { createGame, memoryStorage } from '../../support/factory';
import { layoutFaults } from '../../support/layout-faults';
import { flyToResult, levels } from '../../support/levels';
import { linkOf } from '../../support/query';
import { press } from '../../support/touches';

const { run } = linkOf(made.query);
const text = courseToText(run.course);
const FRIEND = { id: 290, bird: 2 };
const stored = (game) => game.storage.values.save;

function inList(save, options) {
  const game = createGame({ save, ...options });
  press(game, 'together', 'maker');
  return game;
}

function keep(query, save) {
  const game = createGame({ save });
  game.root.receive(linkOf(query));
  flyToResult(game, { flaps: [0] });
  press(game, 'keep');
  return stored(game);
}

afterEach(() => {
  OWNER.maker = true;
});

test('a kept course is stored as the fixture has it: a draft with no flight, and its card', () => {
  const { drafts, keptCards } = keep(relayQuery([{ ...run, flyer: FRIEND }]), { drafts: { 0: withKept.drafts[0] } });
  expect([drafts[1], drafts, keptCards]).toEqual([text, withKept.drafts, withKept.keptCards]);
});

test("the list flies it against the friend's ghost", () => {
  const game = inList(withKept);
  press(game, 'draft 2');
  game.step(20);
  expect(game.root.screen.race.rivals).toMatchObject([{ who: 'friend', flyer: FRIEND, flaps: made.flaps }]);
  flyToResult(game, run);
  expect(game.words).toContain('Draw');
});

test("the friend's finish does not prove a remix, which leaves the kept course as it was", () => {
  const game = inList(withKept);
  press(game, 'draft 2');
  game.step(20);
  press(game, 'remix', 'place');
  expect(stored(game).drafts[2]).toBe(text.replace('1.C', '1.D'));
  expect(stored(game)).toMatchObject({ drafts: withKept.drafts, keptCards: withKept.keptCards });
});

test("the player's own card is kept as a proved draft", () => {
  const save = keep(relayQuery([{ ...run, flyer: FRIEND }]), { flyerId: FRIEND.id });
  expect([save.drafts, save.keptCards]).toEqual([{ 0: made.query.replace('f=100.', '') }, {}]);
});

test('its card is deleted with it, and Undo brings both back', () => {
  const game = inList(withKept);
  press(game, 'delete 2', 'delete 2');
  expect(stored(game).keptCards).toEqual({});
  press(game, 'undo 2');
  expect(stored(game).keptCards).toEqual(withKept.keptCards);
});

test('a course that was kept while the save could not be read keeps its ghost', () => {
  const merged = mergeSaves(readSave(withDrafts).save, readSave(withKept).save);
  expect(merged.keptCards).toEqual(withKept.keptCards);
});

test("the list says of each draft its size, and whether it is proved or a friend's", () => {
  const game = inList({ ...withKept, drafts: { ...withKept.drafts, 2: withDrafts.drafts[0] } });
  const { name } = appearanceOf(game.root.t, FRIEND, []);
  expect(game.words.filter((word) => ['Proved', 'Not proved', name].includes(word))).toEqual([
    'Proved',
    name,
    'Not proved',
  ]);
  expect(game.words).toContain('2 pieces, 5 s');
});

test.each(['zh_CN', 'en'])('in %s, a full list and a kept course fit the smallest phone', (language) => {
  const longest = levels.reduce((a, b) => (b.course.length > a.course.length ? b : a));
  const drafts = { ...Object.values({ ...withDrafts.drafts, 4: text, 5: courseToText(longest.course), 6: '1.D' }) };
  const game = inList({ ...withKept, drafts }, { device: DEVICES.small, language });
  game.step(15);
  expect(layoutFaults(game)).toEqual([]);
  press(game, 'draft 4');
  game.step(20);
  expect([game.screen, layoutFaults(game)]).toEqual(['CourseScreen', []]);
});

test('any stored card gives no ghost, or true ones of that course with a finish among them', () => {
  const random = seededRandom(23);
  const below = (limit) => Math.floor(random() * limit);
  const letters = 'ABCklm019-_..=%鸟\n';
  const mutated = (query) => {
    const at = below(query.length);
    return query.slice(0, at) + letters.charAt(below(letters.length + 4)) + query.slice(at + below(3));
  };
  const good = withKept.keptCards[text];
  const others = [null, 7, {}, '', 'g=1', madeQuery(levels[0])];
  const { t } = createGame().root;
  const counts = new Set();
  for (let round = 0; round < 600; round++) {
    const card = round < others.length ? others[round] : mutated(round % 2 ? good : mutated(good));
    const profile = new Profile(memoryStorage({ save: { ...withKept, keptCards: { [text]: card } } }));
    const rivals = keptRivals(t, profile, text);
    counts.add(rivals.length > 0);
    expect(profile.save.drafts).toEqual(withKept.drafts);
    const areTrue = rivals.every((rival) => isGenuine(rival) && courseToText(rival.course) === text);
    expect([areTrue, rivals.some(finishes)], String(card)).toEqual([true, rivals.length > 0]);
  }
  expect(counts.size).toBe(2);
});

test("with the maker off, it has no button and a made course is refused, but a level's card opens and drafts stay", () => {
  OWNER.maker = false;
  const game = createGame({ save: withKept });
  press(game, 'together');
  expect(game.root.screen.buttons.map(({ label }) => label)).not.toContain('maker');
  game.root.receive(linkOf(made.query));
  game.step(15);
  expect([game.screen, game.words.includes('That card cannot be opened here')]).toEqual(['TogetherScreen', true]);
  game.root.receive(linkOf(madeQuery(levels[0])));
  flyToResult(game, levels[0]);
  expect(stored(game)).toMatchObject({
    drafts: withKept.drafts,
    keptCards: withKept.keptCards,
    totals: { flights: 1 },
  });
});

test('with the maker off, its feat is listed only for a player who has it', () => {
  OWNER.maker = false;
  const isListed = (coursesMade) => {
    const game = createGame({ save: { deeds: { coursesMade } } });
    press(game, 'birds', 'achievements');
    return game.words.includes('Finish a course of your own');
  };
  expect([0, 1].map(isListed)).toEqual([false, true]);
});
