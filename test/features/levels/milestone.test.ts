import { expect, test } from 'vitest';
import { DEVICES } from '../../../scripts/simulator/devices';
import { milestoneAfter } from '../../../src/features/levels/milestone';
import { LEVEL_COUNT } from '../../../src/save/levels';
import { createGame } from '../../support/factory';

const LAST = LEVEL_COUNT - 1;
const ENDING_FRAMES = 800;
const SEASON_FRAMES = 300;
const won = (count, bits = 7, others = {}) => ({ seals: { ...Array(count).fill(bits), ...others } });

/** Opens the milestone of a flight that left the save as `after`. */
function reach(level, before, after, { leadsOn = false, reducedMotion = false } = {}) {
  const game = createGame({ device: DEVICES.small, save: { ...after, settings: { reducedMotion } } });
  const { context, router } = game.root;
  const next = leadsOn ? context.destinations.level(level + 1) : undefined;
  router.push(milestoneAfter(context, level, before, after, next));
  return game;
}

const comeHome = (options) => reach(LAST, won(LAST), won(LEVEL_COUNT, 7, { [LAST]: 1 }), options);

const isInView = (node) => node.getBounds().left >= 0 && node.getBounds().right <= DEVICES.small.width;

test.each([
  ['a level within a season', 3, won(3), won(4), undefined],
  ["a season's sixth level, with one skipped", 5, won(4), won(4, 7, { 5: 1 }), undefined],
  ['the skipped one', 4, won(4, 7, { 5: 1 }), won(6), { season: 0 }],
  ["the second season's last", 11, won(11), won(12), { season: 1 }],
  ['more seals in a finished season', 5, won(6, 1), won(6, 1, { 5: 7 }), undefined],
  ['the last level, with others skipped', LAST, won(20), won(20, 7, { [LAST]: 1 }), 'ending'],
  ['the last level again', LAST, won(LEVEL_COUNT, 1), won(LEVEL_COUNT, 1, { [LAST]: 3 }), undefined],
  ['the last seal, on any level', 2, won(LEVEL_COUNT, 7, { 2: 3 }), won(LEVEL_COUNT), 'ending'],
  ['any flight after that', 2, won(LEVEL_COUNT), won(LEVEL_COUNT), undefined],
])('the milestone after %s', (_, level, before, after, milestone) => {
  expect(milestoneAfter(createGame().root.context, level, before, after, undefined)?.milestone).toEqual(milestone);
});

test('a season ends at its inscription, and leads on to the next level, with the map behind that', () => {
  const game = reach(5, won(5), won(6), { leadsOn: true });
  const [verse] = game.root.screen.view.verses;
  expect(verse.print.alpha).toBe(0);
  game.step(SEASON_FRAMES);
  expect([verse.print.alpha, isInView(verse)]).toEqual([1, true]);
  game.press('go on');
  expect([game.screen, game.root.router.current.level]).toEqual(['CourseScreen', 6]);
  game.step(60);
  game.press('back');
  expect(game.screen).toBe('MapScreen');
});

test("the ending unrolls from the first level to the nest, stamping the player's seals, and leads to the map", () => {
  const game = comeHome();
  const { marks, homecoming, colophon } = game.root.screen.view;
  const stamped = () => marks.flatMap(({ prints }) => prints).filter(({ alpha }) => alpha === 1).length;
  expect([isInView(marks[0]), isInView(homecoming), stamped()]).toEqual([true, false, 0]);
  game.step(ENDING_FRAMES);
  expect([isInView(homecoming), isInView(colophon), stamped()]).toEqual([true, true, 3 * LAST + 1]);
  expect(game.words).toContain('Every seal gilds the scroll: 2 to go');
  expect(game.sounds.filter((name) => name === 'record')).toHaveLength(1);
  game.press('go on');
  expect(game.screen).toBe('MapScreen');
});

test.each([false, true])('a thumb that keeps tapping skips nothing, with reduced motion %s', (reducedMotion) => {
  const game = comeHome({ reducedMotion });
  for (let frame = 0; frame < 2 * ENDING_FRAMES; frame += 40) {
    game.tap(game.positionOf('go on'));
    game.step(40);
  }
  expect(game.screen).toBe('MilestoneScreen');
  game.step(30);
  game.root.key('flap');
  expect(game.screen).toBe('MapScreen');
});

test('Back leaves the ending at any time, and the map shows it again', () => {
  const game = comeHome();
  game.step(5);
  game.press('back');
  game.press('ending');
  expect(game.screen).toBe('MilestoneScreen');
  game.press('back');
  expect(game.screen).toBe('MapScreen');
});

test('with reduced motion the ending opens at home, and can be scrolled back by hand', () => {
  const game = comeHome({ reducedMotion: true });
  const { marks, colophon } = game.root.screen.view;
  expect([isInView(colophon), colophon.print.alpha]).toEqual([true, 1]);
  game.root.wheel({ x: -100_000, y: 0 });
  game.step();
  expect(isInView(marks[0])).toBe(true);
});
