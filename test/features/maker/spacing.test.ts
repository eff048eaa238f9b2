import { expect, test } from 'vitest';
import { readLevels } from '../../../scripts/assets/levels';
import { seededRandom } from '../../../scripts/lib/random';
import { draftToText } from '../../../src/features/maker/draft';
import { Editor } from '../../../src/features/maker/editor';
import { piecesToShow } from '../../../src/features/maker/outline-picture';
import { madeQuery } from '../../../src/formats/link';
import { FIELD_WIDTH, pixels } from '../../../src/rules/field';
import { ListedCourse } from '../../../src/rules/listed-course';
import { PIECE_KINDS } from '../../../src/rules/pieces';
import { createGame } from '../../support/factory';
import { cruise } from '../../support/made';
import { linkOf } from '../../support/query';
import { drag, press } from '../../support/touches';

const HI = ['# # ###', '# #  # ', '###  # ', '# #  # ', '# # ###'].flatMap((row, down) =>
  [...row].flatMap((mark, along) =>
    mark === '#' ? [{ kind: 'feather', x: pixels(900 + 100 * along), y: pixels(320 + 112 * down), size: 0 }] : [],
  ),
);
const lettered = cruise(new ListedCourse('spring', HI));
const TOO_CROWDED = 'Too crowded. Move or remove some pieces';

const editorOf = (draft = { course: new ListedCourse('spring', []) }) => new Editor(draft, () => {});
const mostWithin = ({ pieces }, width) =>
  Math.max(...pieces.map((first) => pieces.filter(({ x }) => x >= first.x && x <= first.x + pixels(width)).length));
function moveTo(editor, { x, y }) {
  editor.move(x, y);
  editor.commit();
}

test.each([
  ['put', (editor, { x, y }) => editor.add('feather', x, y)],
  ['dragged', (editor, spot) => editor.addNext('feather') ?? moveTo(editor, spot)],
  [
    'copied and dragged',
    (editor, spot) => (editor.selected ? editor.repeat() : editor.addNext('feather')) ?? moveTo(editor, spot),
  ],
])('feathers %s into a HI come to four on a screen, and no more than two in a column', (_, place) => {
  const editor = editorOf();
  for (const spot of HI) place(editor, spot);
  expect([editor.pieces.length, mostWithin(editor, FIELD_WIDTH), mostWithin(editor, 375)]).toEqual([HI.length, 4, 2]);
});

test('no run of edits puts three pieces close together', () => {
  const random = seededRandom(23);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const editor = editorOf();
  const add = () => editor.addNext(pick(PIECE_KINDS));
  const move = () => moveTo(editor, { x: pixels(900 + random() * 2000), y: pixels(random() * 1000) });
  const others = ['repeat', 'resize', 'remove', 'undo', 'redo'].map((edit) => () => editor[edit]());
  for (let edits = 0; edits < 1500; edits++) {
    editor.selected = pick(editor.pieces);
    editor.distance = pixels(random() * 3000);
    pick([add, move, move, move, ...others])();
    expect(mostWithin(editor, 375)).toBeLessThanOrEqual(2);
  }
});

test('a piece that is dragged at a pair stops short of it, and the player is told why', () => {
  const game = createGame({ save: { drafts: { 0: '1.AAAkmGAkm' } } });
  press(game, 'together', 'maker', 'draft 1', 'lantern');
  const { editor } = game.root.screen;
  game.step(20);
  drag(game, [560, editor.selected.y / pixels(1)], [300, 540]);
  game.step(20);
  expect(editor.selected.x).toBe(pixels(1300));
  expect(game.words).toContain('Only two pieces can stand close together');
});

test('every level can be shared as it is, and each of its pieces moved up or down where it stands', () => {
  for (const level of readLevels()) {
    const editor = editorOf(level);
    expect(editor.canShare).toBe(true);
    for (const piece of level.course.pieces) {
      editor.selected = piece;
      moveTo(editor, { x: piece.x, y: pixels(496) });
      expect(editor.selected).toEqual({ ...piece, y: pixels(496) });
    }
  }
});

test("a level's cluster takes no more pieces, even of its own kind", () => {
  const editor = editorOf(readLevels()[9]);
  const inColumn = () => editor.pieces.filter(({ x }) => x === pixels(1975));
  const before = inColumn();
  editor.selected = editor.pieces.findLast(({ kind }) => kind === 'carp');
  moveTo(editor, { x: pixels(1975), y: pixels(200) });
  expect([before.length, inColumn()]).toEqual([4, before]);
});

test('a lettered draft opens whole and stays as it was, and is shared only once it is thinned', () => {
  const drafts = { 0: draftToText(lettered) };
  const game = createGame({ save: { drafts } });
  press(game, 'together', 'maker', 'draft 1', 'share');
  const { editor } = game.root.screen;
  expect([editor.pieces, game.storage.values.save.drafts]).toEqual([lettered.course.pieces, drafts]);
  expect([game.cards, game.root.router.shareCard, game.words.includes(TOO_CROWDED)]).toEqual([[], undefined, true]);
  press(game, 'whole');
  game.step(20);
  expect([game.words.includes(TOO_CROWDED), game.words.includes('Share')]).toEqual([true, false]);
  press(game, 'edit');
  // Share selects a piece that is at fault.
  for (let tries = 0; tries < HI.length && game.cards.length === 0; tries++) press(game, 'remove', 'share');
  expect([game.cards.length, mostWithin(editor, 375)]).toEqual([1, 2]);
});

test('a lettered link still opens whole', () => {
  expect(linkOf(madeQuery(lettered)).run.course.pieces).toEqual(lettered.course.pieces);
});

test("a card's outline shows one piece of a column, so a long course cannot be squeezed into letters", () => {
  const stroke = (from) =>
    [0, 1, 2, 3, 4].map((step) => ({
      kind: 'feather',
      size: 0,
      x: pixels(from + 200 * step),
      y: pixels(320 + 96 * step),
    }));
  const course = new ListedCourse('spring', [...stroke(1000), ...stroke(8000), ...stroke(15_000)]);
  expect(piecesToShow(course).map(({ x }) => x / pixels(1))).toEqual([1000, 8000, 15_000]);
});
