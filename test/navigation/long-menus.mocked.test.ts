import { expect, test, vi } from 'vitest';
import { DEVICES } from '../../scripts/simulator/devices';
import { BIRDS } from '../../src/save/unlocks';
import { Plate } from '../../src/ui/plate';
import { chooseLanguage } from '../../src/ui/words';
import { createGame, descendants } from '../support/factory';

vi.mock('../../.generated/languages', async (original) => {
  const { LANGUAGES } = await original();
  const more = Array.from({ length: 12 }, (_, index) => [`x${index}`, { ...LANGUAGES.en, name: String(index) }]);
  return { LANGUAGES: { ...LANGUAGES, ...Object.fromEntries(more) } };
});
BIRDS.push(...Array(5).fill(BIRDS[0]));

function opened(menu) {
  const game = createGame({ device: DEVICES.small });
  game.press(menu);
  return game;
}

/** Drags from a button, as a thumb on a full menu must. */
function dragUp(game, from) {
  game.root.touch('start', 0, from);
  for (let frame = 1; frame <= 6; frame++) {
    game.root.touch('move', 0, { x: from.x, y: from.y - 30 * frame });
    game.step();
  }
  game.root.touch('end', 0, { x: from.x, y: from.y - 180 });
  game.step(200);
}

test.each([
  ['birds', 'vermilion'],
  ['settings', 'x9'],
])('%s, with many more rows, keeps them in its panel, and scrolls to the last', (menu, last) => {
  const game = opened(menu);
  const [, ...buttons] = game.root.screen.buttons;
  const panel = descendants(game.root.screen)
    .find((node) => node instanceof Plate)
    .getBounds();
  for (const { left, top, right, bottom } of buttons.map((button) => button.getBounds()))
    expect([left > panel.left, top > panel.top, right < panel.right, bottom < panel.bottom]).not.toContain(false);

  const lastY = () => buttons.findLast(({ label }) => label === last).getGlobalPosition().y;
  expect(lastY()).toBeGreaterThan(DEVICES.small.height - 22);
  dragUp(game, buttons[3].getGlobalPosition());
  expect([lastY() < DEVICES.small.height - 22, game.storage.writes]).toEqual([true, 0]);
});

test('a choice in a scrolled menu is taken, and leaves it where it was', () => {
  const game = opened('settings');
  game.root.wheel({ x: 0, y: 1000 });
  game.step();
  const before = game.positionOf('x9').y;
  game.press('x9');
  expect([game.storage.values.save.settings.language, game.positionOf('x9').y]).toEqual(['x9', before]);
});

test("a language is chosen by WeChat's code for it, with or without a region", () => {
  expect(['x3', 'X3_YY', 'x3-YY', 'q'].map((host) => chooseLanguage('auto', host))).toEqual(['x3', 'x3', 'x3', 'en']);
});
