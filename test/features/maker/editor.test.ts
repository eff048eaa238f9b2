import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../scripts/lib/random';
import { draftFromText, draftToText, queryOfDraft, roomInLink } from '../../../src/features/maker/draft';
import { Editor } from '../../../src/features/maker/editor';
import { pixels } from '../../../src/rules/field';
import { ListedCourse, MOST_PIECES } from '../../../src/rules/listed-course';
import { PIECE_KINDS } from '../../../src/rules/pieces';
import { replay } from '../../../src/rules/run';
import { currentRules } from '../../../src/rules/versions';
import { cruise } from '../../support/made';

const blank = (keep = () => {}) => new Editor({ course: new ListedCourse('spring', []) }, keep);

test('any edits leave a course that reads back the same, and undo and redo retrace them', () => {
  const random = seededRandom(4);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const anywhere = () => [pixels(random() * 4000 - 500), pixels(random() * 1600 - 200)];
  const texts = [`${currentRules().version}.A`];
  const editor = blank((draft) => texts.push(draftToText(draft)));
  const add = () => editor.add(pick(['gate', ...PIECE_KINDS]), ...anywhere());
  const drag = () => {
    editor.move(...anywhere());
    editor.commit();
  };
  while (texts.length < 100) {
    editor.selected = pick(editor.pieces);
    pick([add, add, drag, drag, () => editor.resize(), () => editor.remove(), () => editor.nextPlace()])();
    expect(draftFromText(texts.at(-1)).course.pieces).toEqual(editor.pieces);
  }
  const made = texts.splice(0);
  while (editor.canUndo) editor.undo();
  expect(texts.splice(0)).toEqual([...made].reverse().slice(1));
  while (editor.canRedo) editor.redo();
  expect(texts).toEqual(made.slice(1));
});

test('a piece too many, and a gate with no room, are refused with the reason', () => {
  const [full, fenced] = [blank(), blank()];
  for (let count = 0; count < MOST_PIECES; count++) full.add('feather', 0, 0);
  for (let x = 900; x <= 16_000; x += 675) fenced.add('gate', pixels(x), 0);
  expect([full.add('feather', 0, 0), fenced.add('gate', 0, 0)]).toEqual(['tooManyPieces', 'noRoom']);
  expect([full.pieces.length, fenced.add('feather', 0, 0)]).toEqual([MOST_PIECES, undefined]);

  const { course } = full.draft;
  const withFlaps = (length) => ({ course, flaps: Array.from({ length }, (_, tick) => tick) });
  expect(roomInLink(full.draft)).toBe(382);
  expect([queryOfDraft(withFlaps(382)).length, queryOfDraft(withFlaps(383))]).toEqual([512, undefined]);
});

const editorOf = (text) => new Editor(draftFromText(text), () => {});

function moveTo(editor, x, y) {
  editor.move(pixels(x), pixels(y));
  editor.commit();
}

test('a new edit leaves nothing to redo, and a drag that comes to nothing is no edit', () => {
  const editor = editorOf('1.AAAkm');
  editor.nextPlace();
  editor.undo();
  [editor.selected] = editor.pieces;
  editor.move(pixels(1200), pixels(400));
  moveTo(editor, 900, 608);
  expect([editor.canUndo, editor.canRedo]).toEqual([false, true]);
  editor.resize();
  expect([editor.canUndo, editor.canRedo]).toEqual([true, false]);
});

test('a cancelled drag leaves its own piece selected, after another was dragged away and back', () => {
  const editor = editorOf('1.AAAkmAA8m');
  [editor.selected] = editor.pieces;
  editor.move(pixels(1000), pixels(400));
  moveTo(editor, 900, 608);
  [, editor.selected] = editor.pieces;
  editor.move(pixels(1600), pixels(400));
  editor.abandon();
  expect(editor.selected).toBe(editor.pieces[1]);
});

test('undoing a change of season keeps the selection', () => {
  const editor = editorOf('1.AAAkmAA8m');
  [, editor.selected] = editor.pieces;
  editor.nextPlace();
  editor.undo();
  expect(editor.selected).toBe(editor.pieces[1]);
});

describe("the author's flight", () => {
  function proved(text = '1.AAAkmAA8m') {
    const editor = editorOf(text);
    const { flaps } = cruise(editor.draft.course);
    editor.prove(flaps);
    return { editor, flaps };
  }
  /** It skims the top of the sky, over any feather. */
  const flutter = (course, every) => {
    const flight = replay({ course, flaps: Array.from({ length: 4000 }, (_, flap) => flap * every) });
    expect([flight.hasFinished, flight.feathers]).toEqual([true, 0]);
    return flight.source.flaps.slice(0, flight.flapsMade);
  };

  test('outlasts the undoing and redoing of an edit that came before it', () => {
    const editor = editorOf('1.AAAkm');
    editor.nextPlace();
    const { flaps } = cruise(editor.draft.course);
    editor.prove(flaps);
    for (const step of ['undo', 'redo', 'nextPlace']) {
      editor[step]();
      expect([step, editor.draft.flaps]).toEqual([step, flaps]);
    }
  });

  test('goes with an edit that spoils it, and comes back when that is reversed or undone', () => {
    const { editor, flaps } = proved();
    [editor.selected] = editor.pieces;
    const steps = [
      () => moveTo(editor, 900, 200),
      () => moveTo(editor, 900, 608),
      () => editor.undo(),
      () => editor.undo(),
    ];
    expect(steps.map((step) => step() ?? editor.draft.flaps)).toEqual([undefined, flaps, undefined, flaps]);
  });

  test('loses its flaps past a nearer finish, and has them again after Undo', () => {
    const { editor, flaps } = proved();
    [, editor.selected] = editor.pieces;
    editor.remove();
    const shorter = cruise(editor.draft.course).flaps;
    expect(shorter.length).toBeLessThan(flaps.length);
    expect(draftFromText(draftToText(editor.draft)).flaps).toEqual(shorter);
    editor.undo();
    expect(editor.draft.flaps).toEqual(flaps);
  });

  test('does not make an empty course shareable', () => {
    const { editor } = proved('1.AAAkm');
    [editor.selected] = editor.pieces;
    editor.remove();
    expect(queryOfDraft(editor.draft)).toBeUndefined();
  });

  test('is not given up for one with fewer feathers, which serves once it alone finishes', () => {
    const { editor, flaps } = proved('1.AGAkm');
    expect(replay(editor.draft).feathers).toBe(1);
    const plain = flutter(editor.draft.course, 10);
    editor.prove(plain);
    expect(editor.draft.flaps).toEqual(flaps);
    editor.add('lantern', pixels(800), pixels(608));
    moveTo(editor, 900, 608);
    expect(editor.draft.flaps).toEqual(plain);
  });

  test('is not given up for one too long for a link, and replaces such a one', () => {
    const editor = editorOf('1.AGCgk');
    const [long, short] = [1, 10].map((every) => flutter(editor.draft.course, every));
    expect([long, short, long].map((flaps) => editor.prove(flaps) ?? editor.draft.flaps)).toEqual([long, short, short]);
  });
});
