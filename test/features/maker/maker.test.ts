import { expect, test } from 'vitest';
import { readLevels } from '../../../scripts/assets/levels';
import { flightOf } from '../../../scripts/fairness/sample-run';
import { DEVICES } from '../../../scripts/simulator/devices';
import { levelFileOf } from '../../../scripts/simulator/page/popups';
import { draftFromText, draftToText, withBestFlight } from '../../../src/features/maker/draft';
import { draftsOf, replaceDraft } from '../../../src/features/maker/drafts';
import { Editor } from '../../../src/features/maker/editor';
import { listedRace } from '../../../src/flying/course-route';
import { pixels, toPixels } from '../../../src/rules/field';
import { Profile } from '../../../src/save/profile';
import made from '../../fixtures/made-link.json';
import withDrafts from '../../fixtures/save-with-drafts.json';
import { createGame, FRAME_MS, memoryStorage } from '../../support/factory';
import { cruise } from '../../support/made';
import { linkOf } from '../../support/query';
import { drag, press } from '../../support/touches';

const card = linkOf(made.query);
const stored = (game) => game.storage.values.save?.drafts ?? {};
const courseIn = (game, slot = 0) => draftFromText(stored(game)[slot]).course;
const placesIn = (game) => courseIn(game).pieces.map(({ x, y }) => [toPixels(x), toPixels(y)]);

function inMaker(save, ...names) {
  const game = createGame({ device: DEVICES.small, save });
  press(game, 'together', 'maker', ...names);
  return game;
}

function fly(game, run) {
  game.step(20);
  game.tap();
  game.flap(run);
  while (game.screen === 'PlayScreen' || game.root.screen.isLocked) game.step();
}

function expectSaid(game, text) {
  for (let frame = 0; frame < 600 && !game.words.includes(text); frame += 20) game.step(20);
  expect(game.words).toContain(text);
}

test('a thumb adds, drags, resizes, removes and undoes, and each edit is one write', () => {
  const game = inMaker(undefined, 'new', 'blank');
  expect(stored(game)).toEqual({});
  press(game, 'gate');
  expect(placesIn(game)).toEqual([[900, 608]]);
  const { writes } = game.storage;
  drag(game, [470, 608], [570, 540]);
  // The piece rides above the thumb.
  expect([placesIn(game), game.storage.writes - writes]).toEqual([[[1000, 400]], 1]);
  drag(game, [570, 540], [520, 572]);
  expect(placesIn(game)).toEqual([[950, 432]]);
  press(game, 'size', 'repeat', 'place');
  expect(courseIn(game)).toMatchObject({ place: 'summer', pieces: [{ size: 1 }, { size: 1 }] });
  press(game, 'remove');
  expect(placesIn(game)).toHaveLength(1);
  press(game, 'undo');
  const relaunched = inMaker(game.storage.values.save, 'draft 1');
  expect(relaunched.words).toContain('Pieces 2/30');
});

test('the course scrolls by a drag, by the overview and by a piece held at the side, and is flown from there', () => {
  const game = inMaker(withDrafts, 'draft 2');
  const { editor } = game.root.screen;
  drag(game, [650, 300], [350, 300], 30);
  expect(toPixels(editor.distance)).toBeCloseTo(730, 0);
  drag(game, [150, 1050], [620, 1050]);
  expect([toPixels(editor.distance), stored(game)]).toEqual([2250, withDrafts.drafts]);
  press(game, 'feather');
  game.step(20);
  drag(game, [toPixels(editor.selected.x - editor.distance), toPixels(editor.selected.y)], [745, 748], 60);
  expect(toPixels(editor.selected.x)).toBeGreaterThan(3500);
  press(game, 'here');
  game.step(20);
  game.tap();
  expect(game.flight.tick).toBeGreaterThan(500);
  game.step(300);
  expect(draftFromText(stored(game)[1]).flaps).toBeUndefined();
});

test('a drag that the system takes puts its piece back, still selected', () => {
  const game = inMaker(undefined, 'new', 'blank', 'gate', 'repeat');
  const { editor } = game.root.screen;
  const [before, { selected }] = [stored(game), editor];
  drag(game, [470, 608], [570, 540], 10, 'cancel');
  expect([stored(game), editor.pieces, editor.selected]).toEqual([before, courseIn(game).pieces, selected]);
  press(game, 'remove');
  expect(placesIn(game)).toEqual([[900, 608]]);
});

test('an unsteady tap on a piece only selects it', () => {
  const game = inMaker(undefined, 'new', 'blank', 'gate');
  drag(game, [470, 608], [500, 620]);
  expect(placesIn(game)).toEqual([[900, 608]]);
});

test('a try from any part of a crowded course outlives its first tap', () => {
  for (const { course } of [9, 14, 21].map((level) => readLevels()[level])) {
    const editor = new Editor({ course }, () => undefined);
    for (editor.distance = 0; editor.distance < course.length; editor.distance += pixels(100)) {
      const race = listedRace(course, [], editor.checkpoint());
      race.start(0);
      for (let frame = 0; frame < 20; frame++) race.advance(FRAME_MS);
      expect([editor.distance, race.player.phase]).toEqual([editor.distance, 'flying']);
    }
  }
});

test("a friend's course takes the first tap at once, and its result is still there after a look in the maker", () => {
  const game = createGame();
  game.root.receive(card);
  game.tap();
  game.flap(card.run);
  game.step(200);
  press(game, 'remix', 'back');
  game.step(20);
  press(game, 'share');
  expect(linkOf(game.cards[0].query).relay).toHaveLength(2);
});

test('after the maker, the menu shares the last run again', () => {
  const game = createGame({ save: withDrafts });
  game.fly(flightOf('classic', 6, 3));
  game.step(100);
  press(game, 'share', 'home', 'together', 'maker', 'draft 2', 'back');
  game.root.context.share();
  expect(game.cards[1].query).toBe(game.cards[0].query);
});

test("the link's room shows only when it is nearly spent", () => {
  const { course } = draftFromText('1.AGCgk');
  const statusWith = (count) => {
    const flaps = [...Array(count).keys(), ...Array.from({ length: 60 }, (_, flap) => count + 20 * flap)];
    const game = inMaker({ drafts: { 0: draftToText(withBestFlight(course, [flaps])) } }, 'draft 1');
    return game.words.find((text) => text.startsWith('Pieces'));
  };
  expect([300, 450].map(statusWith)).toEqual(['Pieces 1/30', expect.stringMatching(/room for \d\d? flaps/)]);
});

test('a thumb that taps on through the finish of a try from part of the way meets none of the tools', () => {
  const game = inMaker(undefined, 'new', 'blank', 'feather', ...Array(6).fill('repeat'), 'here');
  const thumb = { x: 0.71 * DEVICES.small.width, y: 0.84 * DEVICES.small.height };
  const seen = [];
  for (let taps = 0; taps < 30; taps++) {
    game.step(34);
    game.tap(thumb);
    seen.push(game.screen, ...game.words);
  }
  expect([seen.includes('Fly it all'), seen.includes('MakerScreen'), placesIn(game).length]).toEqual([true, false, 7]);
});

test('a course is shared only once it is finished, and an edit that the flight would not survive takes that away', () => {
  const game = inMaker(undefined, 'new', 'blank', 'gate', 'repeat', 'share');
  expectSaid(game, 'Fly it from start to finish to share it');
  const run = cruise(courseIn(game));
  press(game, 'whole');
  fly(game, { flaps: run.flaps.slice(0, 3) });
  press(game, 'edit', 'share', 'whole');
  expect(game.cards).toEqual([]);
  fly(game, run);
  press(game, 'share');
  expect(linkOf(game.cards[0].query)).toMatchObject({ kind: 'made', run: { flaps: run.flaps } });
  expect(inMaker(game.storage.values.save, 'draft 1', 'share').cards).toEqual(game.cards);
  press(game, 'edit', 'repeat', 'share');
  expect(game.cards).toHaveLength(1);
  press(game, 'undo', 'share');
  expect(game.cards).toHaveLength(2);
});

test.each(['vermilion', 'owl'])("the simulator saves the %s's card as a level's file", (bird) => {
  const { cards } = inMaker({ ...withDrafts, settings: { bird } }, 'draft 2', 'share');
  expect([cards[0].query === made.query, levelFileOf(cards[0].query)]).toEqual([
    bird === 'vermilion',
    `${made.query}\n`,
  ]);
});

test('a flight too long for a link is told, and not shared', () => {
  const game = inMaker({ drafts: { 0: '1.AGCgk' } }, 'draft 1', 'whole');
  const flaps = Array.from({ length: 560 }, (_, tick) => tick);
  fly(game, { flaps: [...flaps, ...flaps.map((flap) => 560 + 20 * flap)] });
  press(game, 'edit', 'share');
  expect([game.words.includes('Too many flaps for a link. Fly it with fewer'), game.cards]).toEqual([true, []]);
});

test('released drafts open, one from a newer version stays, and deleting takes two taps', () => {
  const game = inMaker(withDrafts, 'draft 3');
  expect([game.screen, game.words.includes('Needs a newer version')]).toEqual(['DraftsScreen', true]);
  press(game, 'draft 2', 'share', 'back', 'delete 1');
  expect([game.cards[0].query, stored(game)]).toEqual([made.query, withDrafts.drafts]);
  press(game, 'delete 1');
  expect(stored(game)).toEqual({ 1: withDrafts.drafts[1], 3: withDrafts.drafts[3] });
});

test('a full list begins no draft, and keeps a friend’s course once one is deleted', () => {
  const drafts = { ...['1.A', '1.B', '1.C', '1.D', '1.AAAlk', '1.BAAlk'] };
  const game = createGame({ save: { drafts } });
  game.open('maker');
  press(game, 'new');
  expect(game.screen).toBe('DraftsScreen');
  game.root.receive(card);
  fly(game, card.run);
  press(game, 'keep');
  expect([game.words.includes('Drafts are full. Delete one first'), stored(game)]).toEqual([true, drafts]);
  press(game, 'delete 1', 'delete 1', 'back');
  expect(courseIn(game).pieces).toEqual(card.run.course.pieces);
});

test('a draft begun while the save could not be read overwrites no stored one', () => {
  const storage = Object.assign(memoryStorage({ save: withDrafts }), { readFails: true });
  const profile = new Profile(storage);
  replaceDraft(profile, undefined, '1.B');
  storage.readFails = false;
  replaceDraft(profile, '1.B', '1.C');
  expect(draftsOf(new Profile(storage)).sort()).toEqual([...Object.values(withDrafts.drafts), '1.C'].sort());
});

test('a friend races the author’s ghost for nothing in the save, and can keep the course or remix it', async () => {
  const game = createGame({ save: { settings: { rankings: true } } });
  const { profile, rankings } = game.root.services;
  await rankings.open();
  const submitted = () => game.messages.splice(0).filter(({ type }) => type === 'submit');
  submitted();
  const before = structuredClone(profile.save);
  game.root.receive(card);
  fly(game, { flaps: [0] });
  expect(game.words).toContain('Not this time');
  fly(game, card.run);
  expect([game.words.includes('Draw'), game.root.screen.race.rivals[0].flaps]).toEqual([true, made.flaps]);
  expect([profile.save, game.storage.values.save]).toEqual([before, { settings: { rankings: true } }]);
  expect(submitted()).toEqual([]);
  press(game, 'keep', 'keep', 'remix', 'share', 'place');
  expect([Object.keys(stored(game)), courseIn(game, 1).place, game.cards]).toEqual([['0', '1'], 'winter', []]);

  // The same rankings do hear of a ranked run.
  game.fly(flightOf('classic', 6, 3));
  game.step(100);
  expect(submitted()).toHaveLength(1);
});

test('a made course that comes in mid-run waits on the pause', () => {
  const game = createGame();
  game.fly(flightOf('classic', 6, 3), { until: 100 });
  game.root.receive(card);
  game.step(30);
  expect(game.screen).toBe('PauseScreen');
  game.tap(
    game.root.screen.buttons
      .find(({ face }) => face.children.some(({ text }) => text === 'Take the challenge'))
      .getGlobalPosition(),
  );
  expect(game.words).toContain("A friend's course");
});
