import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../scripts/lib/random';
import { DEVICES } from '../../../scripts/simulator/devices';
import { courseToText } from '../../../src/formats/course-text';
import { pixels, toPixels } from '../../../src/rules/field';
import { ListedCourse } from '../../../src/rules/listed-course';
import { currentRules } from '../../../src/rules/versions';
import { createGame } from '../../support/factory';
import { drag, press } from '../../support/touches';

const STACKED = `${currentRules().version}.AAAkmGAkm`;
const textOf = (...pieces) =>
  courseToText(
    new ListedCourse(
      'spring',
      pieces.map(([kind, x, y]) => ({ kind, x: pixels(x), y: pixels(y), size: 0 })),
    ),
  );
/** At (470, 608) and (620, 304) when the maker opens. */
const TWO = textOf(['feather', 900, 608], ['lantern', 1050, 304]);

function editing(text, device = DEVICES.small) {
  const game = createGame({ device, save: { drafts: { 0: text } } });
  press(game, 'together', 'maker', 'draft 1');
  const { editor } = game.root.screen;
  function tap(x, y) {
    game.tap(game.root.toGlobal({ x, y }));
    game.step();
    return editor.selected?.kind;
  }
  return { game, editor, tap, stored: () => game.storage.values.save.drafts[0] };
}

test('a tap on a feather in a gate picks the feather, and further taps go round the two', () => {
  const { game, tap, stored } = editing(STACKED);
  expect([tap(470, 608), tap(474, 603), tap(466, 610)]).toEqual(['feather', 'gate', 'feather']);
  press(game, 'remove');
  expect(stored()).toBe(textOf(['gate', 900, 608]));
});

test("a gate's ring takes in its lips, and a drag from the shared spot moves what is ringed", () => {
  const { game, tap, stored } = editing(STACKED);
  const ringTops = [1, 2].map(() => tap(470, 608) && game.root.screen.handle.getLocalBounds().top);
  expect([ringTops[0] > -100, ringTops[1] < -170]).toEqual([true, true]);
  drag(game, [470, 608], [570, 748]);
  expect(stored()).toBe(textOf(['feather', 900, 608], ['gate', 1000, 608]));
});

test.each([
  ['small', DEVICES.small],
  ['notched 16:9', { ...DEVICES.devtools, insetTop: 44, insetBottom: 34 }],
])('on the %s phone, taps pick every piece of a heap: alike, under the knob or by the tray', (_, device) => {
  const random = seededRandom(3);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const heap = Array.from({ length: 20 }, () => ['feather', pick([900, 925, 1050]), pick([192, 336, 832, 960, 976])]);
  const { editor, tap } = editing(textOf(['gate', 900, 976], ...heap), device);
  for (const piece of editor.pieces) {
    for (let taps = 0; taps < 12 && editor.selected !== piece; taps++) tap(toPixels(piece.x) - 430, toPixels(piece.y));
    expect(editor.selected).toBe(piece);
  }
});

test('a tap on the knob picks the piece under it, and otherwise keeps the selection', () => {
  const { tap } = editing(textOf(['feather', 900, 608], ['lantern', 900, 752]));
  expect([tap(470, 608), tap(470, 748), tap(470, 892)]).toEqual(['feather', 'lantern', 'lantern']);
});

test.each([
  ['a cancelled touch on another piece', [620, 304], [620, 304], 'cancel'],
  ['a cancelled touch on nothing', [200, 400], [200, 400], 'cancel'],
  ['a scroll', [200, 400], [100, 400], 'end'],
])('%s leaves the selection as it was', (_, from, to, ending) => {
  const { game, editor, tap } = editing(TWO);
  tap(470, 608);
  drag(game, from, to, 10, ending);
  expect(editor.selected?.kind).toBe('feather');
});

test('a finger that stops the gliding course picks nothing', () => {
  const { game, editor, tap } = editing(TWO);
  drag(game, [300, 400], [200, 400], 0);
  expect(tap(900 - toPixels(editor.distance), 608)).toBeUndefined();
  expect(tap(900 - toPixels(editor.distance), 608)).toBe('feather');
});

test('Remove first brings back a piece that was scrolled out of sight', () => {
  const { game, editor, tap } = editing(TWO);
  tap(470, 608);
  game.root.wheel({ x: 400, y: 0 });
  game.step();
  press(game, 'remove');
  game.step(20);
  expect([editor.pieces.length, toPixels(editor.distance)]).toEqual([2, 340]);
  press(game, 'remove', 'undo', 'redo');
  expect(editor.pieces.map(({ kind }) => kind)).toEqual(['lantern']);
});

describe.each([
  ['Space', (game) => game.root.key('flap')],
  ['the wheel', (game) => game.root.wheel({ x: 0, y: 40 })],
])('%s', (_, interrupt) => {
  test('neither ends nor moves a drag', () => {
    const { game, stored } = editing(TWO);
    const thumb = drag(game, [470, 608], [370, 540], 2, null);
    interrupt(game);
    game.step(2);
    expect(stored()).toBe(TWO);
    game.root.touch('move', 0, game.root.toGlobal({ x: 520, y: 540 }));
    game.root.touch('end', 0, thumb);
    expect(stored()).toBe(textOf(['feather', 950, 400], ['lantern', 1050, 304]));
  });
});

test('a second finger works no tool during a drag, whichever came down first', () => {
  const { game, tap, stored } = editing(TWO);
  tap(620, 304);
  const remove = game.positionOf('remove');
  game.root.touch('start', 1, remove);
  const thumb = drag(game, [470, 608], [520, 540], 2, null);
  game.tap(remove, 2);
  game.tap(game.root.toGlobal({ x: 620, y: 304 }), 2);
  game.step(2);
  game.root.touch('end', 0, thumb);
  game.root.touch('end', 1, remove);
  expect(stored()).toBe(textOf(['feather', 950, 400], ['lantern', 1050, 304]));
});

test('Escape gives up a drag, and stays in the maker', () => {
  const { game, stored } = editing(TWO);
  const thumb = drag(game, [470, 608], [520, 540], 2, null);
  game.root.key('back');
  game.root.touch('end', 0, thumb);
  expect([game.screen, stored()]).toEqual(['MakerScreen', TWO]);
});
