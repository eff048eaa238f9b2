import { expect, test } from 'vitest';
import { findLevelWay } from '../../../scripts/fairness/level-proof';
import { seededRandom } from '../../../scripts/lib/random';
import { DEVICES } from '../../../scripts/simulator/devices';
import { Editor } from '../../../src/features/maker/editor';
import { pixels, toPixels } from '../../../src/rules/field';
import { ListedCourse, MOST_PIECES } from '../../../src/rules/listed-course';
import { PIECE_KINDS } from '../../../src/rules/pieces';
import { createGame } from '../../support/factory';
import { drag, press } from '../../support/touches';

/** With the view at the start, where no gap opens. */
function added(kinds) {
  const editor = new Editor({ course: new ListedCourse('spring', []) }, () => {});
  for (const kind of kinds) editor.addNext(kind);
  return editor;
}
const wayThrough = (course) => findLevelWay(course, 'hearts', ['finish', 'feathers']);
const unflyable = (sequences) => sequences.filter((kinds) => !wayThrough(added(kinds).draft.course));

test('any kind can be flown after any other, with every feather', () => {
  expect(unflyable(PIECE_KINDS.flatMap((first) => PIECE_KINDS.map((second) => [first, second, first])))).toEqual([]);
}, 120_000);

test('so can a row of one kind, and a whole course of kinds taken at random', () => {
  const random = seededRandom(23);
  const anyKind = () => PIECE_KINDS[Math.floor(random() * PIECE_KINDS.length)];
  const mixed = Array.from({ length: 4 }, () => Array.from({ length: MOST_PIECES }, anyKind));
  expect(unflyable([...PIECE_KINDS.map((kind) => Array(6).fill(kind)), ...mixed])).toEqual([]);
}, 120_000);

test('gates go up and down, and follow one that was dragged to the top within a climb', () => {
  const editor = added(Array(MOST_PIECES).fill('gate'));
  const heights = editor.pieces.map(({ y }) => toPixels(y));
  expect([heights.length, Math.max(...heights) - Math.min(...heights) > 250]).toEqual([MOST_PIECES, true]);
  const short = added(['gate']);
  short.move(pixels(900), 0);
  short.commit();
  short.addNext('gate');
  expect(toPixels(short.selected.y)).toBe(352);
});

test('a piece with no step left to take is refused', () => {
  const editor = added(Array(14).fill('crane'));
  expect([editor.addNext('crane'), editor.addNext('crane'), editor.pieces.length]).toEqual([undefined, 'noRoom', 15]);
});

test('a piece fills a gap that the author is looking at, and otherwise goes last', () => {
  const xAddedFrom = (distance) => {
    const editor = added(Array(5).fill('gate'));
    editor.selected = editor.pieces[2];
    editor.remove();
    editor.distance = pixels(distance);
    editor.addNext('moon');
    return toPixels(editor.selected.x);
  };
  expect([1400, 400, 2200].map(xAddedFrom)).toEqual([1800, 3150, 3150]);
});

function inBlank(save) {
  const game = createGame({ device: DEVICES.small, save });
  press(game, 'together', 'maker', 'new', 'blank');
  const { editor } = game.root.screen;
  const spotOfSelected = () => [toPixels(editor.selected.x - editor.distance), toPixels(editor.selected.y)];
  return { game, editor, spotOfSelected };
}

test.each([false, true])('the view follows quick taps, at once if reduced motion is %s', (reducedMotion) => {
  const { game, editor, spotOfSelected } = inBlank({ settings: { reducedMotion } });
  for (let taps = 0; taps < 10; taps++) game.tap(game.positionOf('gate')) ?? game.step(2);
  expect([editor.pieces.length, spotOfSelected()[0] === 560]).toEqual([10, reducedMotion]);
  game.step(30);
  expect([editor.selected, spotOfSelected()[0]]).toEqual([editor.pieces[9], 560]);
});

test('ten pieces of seven kinds, three of them adjusted, are test-flown within 20 gestures of the list', () => {
  const game = createGame({ device: DEVICES.small });
  press(game, 'together', 'maker');
  let gestures = 0;
  const touch = game.root.touch.bind(game.root);
  game.root.touch = (phase, ...rest) => {
    if (phase === 'start') gestures++;
    touch(phase, ...rest);
  };
  press(game, 'new', 'blank', 'gate', 'feather', 'lantern', 'size', 'gate', 'size', 'drum', 'feather');
  const { editor } = game.root.screen;
  const { x, y } = editor.selected;
  drag(game, [toPixels(x - editor.distance), toPixels(y)], [460, 640]);
  expect(editor.selected.x).toBeLessThan(x);
  press(game, 'moon', 'carp', 'slider', 'gate', 'whole');
  game.step(20);
  game.tap();
  expect([editor.pieces.length, game.screen, gestures]).toEqual([10, 'PlayScreen', 17]);
  game.flap(wayThrough(editor.draft.course));
  game.step(200);
  expect(game.words).toContain('Ready to share');
});
