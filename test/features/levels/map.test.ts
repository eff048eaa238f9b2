import { describe, expect, test } from 'vitest';
import { QuadPacker } from '../../../adapter/quad-packer';
import { DEVICES } from '../../../scripts/simulator/devices';
import { xOfStop } from '../../../src/features/levels/scroll-layout';
import { LEVEL_COUNT } from '../../../src/save/levels';
import { BIRDS } from '../../../src/save/unlocks';
import { createGame, descendants } from '../../support/factory';
import { screensOf } from '../../support/pixels';

const won = (count, bits = 7) => ({ seals: { ...Array(count).fill(bits) } });

function atMap(save, options) {
  const game = createGame({ save, device: DEVICES.small, ...options });
  game.open('levels');
  game.step(60);
  return game;
}

const namesOf = (game) => game.root.screen.buttons.map(({ label }) => label);

function spritesOf({ root }, frame) {
  const texture = root.context.ui.atlas.texture(frame);
  return descendants(root.screen).filter((node) => node.texture === texture);
}

test('a newcomer has two levels open, and a sideways drag from one scrolls the map without opening it', () => {
  const game = atMap();
  expect(namesOf(game).filter((name) => name.startsWith('level'))).toEqual(['level 1', 'level 2']);
  const { x, y } = game.positionOf('level 2');
  game.root.touch('start', 0, { x, y });
  for (const by of [30, 60, 90]) game.root.touch('move', 0, { x: x - by, y });
  game.root.touch('cancel', 0, { x: x - 90, y });
  game.step(5);
  expect([game.screen, Math.round(x - game.positionOf('level 2').x)]).toEqual(['MapScreen', 90]);
});

test('a finger put down stops the gliding map', () => {
  const game = atMap();
  game.root.touch('start', 0, { x: 300, y: 160 });
  for (const x of [260, 220, 180]) {
    game.root.touch('move', 0, { x, y: 160 });
    game.step();
  }
  game.root.touch('end', 0, { x: 180, y: 160 });
  const leftsOver = (frames) => [1, frames].map((count) => game.step(count) ?? game.positionOf('level 1').x);
  const [gliding, later] = leftsOver(2);
  game.root.touch('start', 0, { x: 180, y: 160 });
  expect([later < gliding, leftsOver(30)]).toEqual([true, [later, later]]);
});

test('the map scrolls past the last level to the nest', () => {
  const game = atMap();
  game.root.wheel({ x: 0, y: 100_000 });
  game.step();
  const { left, right } = spritesOf(game, 'home/nest')[0].getBounds();
  expect([game.positionOf(`locked ${LEVEL_COUNT}`).x < left, left > 0, right < 320]).toEqual([true, true, true]);
});

test.each([
  ['the first', undefined, '1'],
  ['one that was skipped', { seals: { 0: 7, 2: 7 } }, '2'],
  ['one with a seal left, when the next is locked', { seals: { ...won(12, 1).seals, 0: 7 } }, '2'],
])('the bird waits on %s, and the large button leads there', (_, save, number) => {
  const game = atMap(save);
  const { bird } = game.root.screen.view;
  expect(Math.abs(bird.x - xOfStop(number - 1))).toBeLessThan(75);
  game.press('next');
  expect([game.screen, game.root.router.current.level]).toEqual(['CourseScreen', number - 1]);
});

test('a player who is sent back for seals is told why', () => {
  expect(atMap(won(6, 1)).words).toContain('Level 7 needs more seals: 1 to go');
  expect(atMap(won(6)).words.join()).not.toContain('to go');
});

test('a locked level says what opens it, and a tap says how many more, for a while', () => {
  const game = atMap(won(1, 1));
  const answers = () => game.words.filter((text) => text.startsWith('Seals still'));
  expect(game.words).toContain('Needs 7 seals');
  game.press('locked 4');
  expect([game.screen, answers()]).toEqual(['MapScreen', ['Seals still to win: 1']]);
  game.press('locked 5');
  expect(answers()).toEqual(['Seals still to win: 2']);
  game.step(180);
  expect(answers()).toEqual([]);
});

test('only finished levels have all their colour, and only won seals are stamped', () => {
  const game = atMap({ seals: { 0: 3, 3: 1 } });
  const landmarks = spritesOf(game, 'menu/islet').map(
    (islet) => islet.parent.children[islet.parent.getChildIndex(islet) + 1],
  );
  expect(landmarks.slice(0, 5).map(({ alpha }) => alpha === 1)).toEqual([true, false, false, true, false]);
  expect(spritesOf(game, 'menu/seal-ink')).toHaveLength(3);
});

test('a season has its seal once all six levels are finished', () => {
  const carved = (save) => ['spring', 'summer'].map((name) => spritesOf(atMap(save), `menu/carved-${name}`).length);
  expect([carved(won(5)), carved(won(6, 1)), carved(won(11))]).toEqual([
    [0, 0],
    [1, 0],
    [1, 0],
  ]);
});

test('the family and the ending come with the last level, and every bird with the last seal', () => {
  const seen = (save) => {
    const game = atMap(save);
    const birds = BIRDS.filter(({ name }) => [0, 1, 2, 3].some((frame) => spritesOf(game, `bird/${name}/${frame}`)[0]));
    return [spritesOf(game, 'home/family-parent').length, namesOf(game).includes('ending'), birds.length];
  };
  expect([won(LEVEL_COUNT - 1), won(LEVEL_COUNT, 3), won(LEVEL_COUNT)].map(seen)).toEqual([
    [0, false, 1],
    [1, true, 1],
    [1, true, BIRDS.length],
  ]);
});

test('with reduced motion the map is open at once, and nothing on it moves', () => {
  const game = createGame({ save: { ...won(LEVEL_COUNT), settings: { reducedMotion: true } } });
  game.open('levels');
  const { screen } = game.root;
  const pose = () =>
    descendants(screen)
      .map(({ x, y, texture }) => `${x} ${y} ${texture?.uid}`)
      .join();
  const first = pose();
  game.step(40);
  expect([pose() === first, screen.update(16)]).toEqual([true, false]);
});

describe.each(Object.keys(DEVICES))('on the %s window', (name) => {
  const device = DEVICES[name];

  test('more than three levels are in view, and none is under a fixed button', () => {
    const game = atMap(won(LEVEL_COUNT, 1), { device });
    const { buttons, view } = game.root.screen;
    const marks = view.marks.map((mark) => mark.getBounds());
    const fixed = buttons.filter(({ parent }) => parent !== view).map((button) => button.getBounds());
    expect(marks.filter(({ left, right }) => left > 0 && right < device.width).length).toBeGreaterThan(3);
    expect(marks.filter(({ top, bottom }) => fixed.some((box) => box.top < bottom && box.bottom > top))).toEqual([]);
  });

  test('the painting fills it from end to end, in 3 screens of pixels a frame', () => {
    const game = atMap(won(LEVEL_COUNT - 3), { device });
    const packer = new QuadPacker(game.root);
    game.root.wheel({ x: -100_000, y: 0 });
    for (let turn = 0; turn < 20; turn++) {
      game.step();
      const { left, top, right, bottom } = game.root.screen.view.painting.getBounds();
      expect(Math.max(left, top, device.width - right, device.height - bottom)).toBeLessThan(0.01);
      expect(screensOf(packer, device)).toBeLessThan(3);
      game.root.wheel({ x: 240, y: 0 });
    }
  });
});
