import { expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DEVICES } from '../../scripts/simulator/devices';
import { createGame, viewportOf } from '../support/factory';
import { linkOf } from '../support/query';

/** Late in the fall, when the result is already being laid out. */
const FRAMES_OF_FALL = 32;
const screensAfter = (game, ...names) => names.map((name) => game.press(name) ?? game.step(10) ?? game.screen);

test.each([
  [['ranking'], ['RankingScreen']],
  [['birds'], ['BirdsScreen']],
  [
    ['daily', 'seasons'],
    ['TodayScreen', 'ReadyScreen'],
  ],
  [
    ['daily', 'ranking'],
    ['TodayScreen', 'RankingScreen'],
  ],
  [
    ['together', 'flock'],
    ['TogetherScreen', 'CourseScreen'],
  ],
  [
    ['together', 'maker'],
    ['TogetherScreen', 'DraftsScreen'],
  ],
  [
    ['settings', 'about'],
    ['SettingsScreen', 'AboutScreen'],
  ],
  [
    ['settings', 'progress'],
    ['SettingsScreen', 'ProgressScreen'],
  ],
])('%j opens its page, and Back retraces each step', (names, screens) => {
  const game = createGame();
  expect(screensAfter(game, ...names)).toEqual(screens);
  expect(screensAfter(game, ...names.map(() => 'back'))).toEqual([...screens.slice(0, -1), 'TitleScreen']);
});

test('birds, feats and statistics are tabs of one place, which one Back leaves', () => {
  expect(screensAfter(createGame(), 'birds', 'achievements', 'statistics', 'birds', 'statistics', 'back')).toEqual([
    'BirdsScreen',
    'AchievementsScreen',
    'StatisticsScreen',
    'BirdsScreen',
    'StatisticsScreen',
    'TitleScreen',
  ]);
});

test('Four Seasons is behind Today', () => {
  const game = createGame();
  screensAfter(game, 'daily', 'seasons');
  game.tap();
  expect(game.flight.course.mode).toBe('seasons');
});

test.each([
  ['f=1.c', 'That link is damaged. Fly your own!'],
  ['f=99.c.1.1.A.e', 'That link needs a newer version'],
])('the card %s is explained, and the player stays where they were', (query, text) => {
  const game = createGame();
  game.press('settings');
  game.root.receive(linkOf(query));
  game.step(15);
  expect([game.screen, game.words.includes(text)]).toEqual(['SettingsScreen', true]);
});

test("a group's card opens that group's ranking", async () => {
  const game = createGame({ save: { settings: { rankings: true } } });
  game.root.receive({ kind: 'group', shareTicket: 'ticket' });
  await new Promise((resolve) => setTimeout(resolve));
  game.step(15);
  expect(game.messages.find(({ type }) => type === 'ranking')).toMatchObject({
    shareTicket: 'ticket',
    board: { mode: 'classic' },
  });
});

test('a button clicks, and a card that was sent is not said to have failed', () => {
  const game = createGame();
  for (const name of ['settings', 'progress', 'sendToSelf']) game.press(name);
  expect([game.sounds, game.cards.length]).toEqual([['button', 'button', 'button'], 1]);
  expect(game.words).not.toContain('Sharing is not available now');
});

test('a phone that cannot share says so, and one that can says nothing', () => {
  const isToldOfFailure = (canShare) => {
    const game = createGame({ save: { best: { classic: 5 } } });
    if (!canShare) game.root.services.sharing.send = () => false;
    game.fly(flightOf('classic', 1, 0));
    game.step(90);
    game.press('share');
    game.step(30);
    return game.words.includes('Sharing is not available now');
  };
  expect([false, true].map(isToldOfFailure)).toEqual([true, false]);
});

test('a key flaps as a tap does, and neither does anything just after a crash', () => {
  const game = createGame();
  game.root.key('flap');
  game.step(10);
  game.root.key('flap');
  expect(game.flight.source.flaps).toEqual([0, 10]);
  while (game.screen === 'PlayScreen') game.step();
  game.root.key('flap');
  game.tap();
  expect(game.screen).toBe('ResultScreen');
});

test('the touch that began a run takes nothing back once a key has flapped, or the run is over', () => {
  const [flying, fallen] = [createGame(), createGame()];
  for (const game of [flying, fallen]) {
    game.root.touch('start', 0, game.middle);
    game.step(5);
  }
  flying.root.key('flap');
  while (fallen.screen === 'PlayScreen') fallen.step();
  for (const game of [flying, fallen]) game.root.touch('cancel', 0, game.middle);
  expect([flying.screen, fallen.screen]).toEqual(['PlayScreen', 'ResultScreen']);
});

test('a screen is laid out for a new window as if it had opened there', () => {
  const [resized, opened] = [createGame(), createGame({ device: DEVICES.tablet })];
  resized.root.resize(viewportOf(DEVICES.tablet));
  for (const game of [resized, opened]) game.step();
  expect(resized.positionOf('settings')).toEqual(opened.positionOf('settings'));
});

test('so is a result, when the window changes during the fall before it', () => {
  const [resized, opened] = [createGame(), createGame({ device: DEVICES.small })];
  for (const game of [resized, opened]) {
    game.root.key('flap');
    while (game.flight) game.step();
    game.step(FRAMES_OF_FALL);
    expect(game.screen).toBe('PlayScreen');
  }
  resized.root.resize(viewportOf(DEVICES.small));
  for (const game of [resized, opened]) game.step(90);
  expect(resized.positionOf('home')).toEqual(opened.positionOf('home'));
});

test('a screen comes up solid, and the one before it is gone', () => {
  const game = createGame();
  game.press('settings');
  expect([game.root.screen.alpha, game.words.includes('Levels')]).toEqual([1, false]);
});

test.each([[[]], [['together', 'flock']]])(
  'a run in progress after %j can be stored, in case it is never shown again',
  (names) => {
    const game = createGame();
    for (const name of names) game.press(name);
    game.step(10);
    game.tap();
    game.step(10);
    const { services } = game.root;
    expect(services.profile.withRunSoFar(services.profile.save).totals).toMatchObject({ flights: 1, flaps: 1 });
  },
);
