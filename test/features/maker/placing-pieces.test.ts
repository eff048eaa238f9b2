import { expect, test } from 'vitest';
import { Editor } from '../../../src/features/maker/editor';
import { pixels, toPixels } from '../../../src/rules/field';
import { ListedCourse } from '../../../src/rules/listed-course';

function placesAfter(edit) {
  const editor = new Editor({ course: new ListedCourse('spring', []) }, () => {});
  editor.add('feather', pixels(1500), pixels(608));
  edit(editor);
  return editor.draft.course.pieces.map(({ x, y }) => [toPixels(x), toPixels(y)]);
}

test('a new piece is not put on top of another, but may stand well above it', () => {
  const [[first], [second]] = placesAfter((editor) => editor.add('feather', pixels(1500), pixels(608)));
  expect(Math.abs(second - first)).toBe(100);
  expect(placesAfter((editor) => editor.add('feather', pixels(1500), pixels(400))).map(([x]) => x)).toEqual([
    1500, 1500,
  ]);
});

test('a piece can be dragged straight up', () => {
  const places = placesAfter((editor) => {
    editor.move(pixels(1500), pixels(400));
    editor.commit();
  });
  expect(places).toEqual([[1500, 400]]);
});

test('Undo stops at the empty course', () => {
  expect(placesAfter((editor) => [1, 2, 3].map(() => editor.undo()))).toEqual([]);
});
