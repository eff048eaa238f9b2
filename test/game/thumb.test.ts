import { describe, expect, test } from 'vitest';
import { DEVICES } from '../../scripts/simulator/devices';
import made from '../fixtures/made-link.json';
import { createGame, TRIED_A_LEVEL } from '../support/factory';
import { linkOf } from '../support/query';

/** Flaps a few times at each of the places, and lets the bird fall until the result takes taps. */
function crashTapping(game, places) {
  game.tap();
  for (const place of [...places, ...places]) {
    game.step(8);
    game.tap(place);
  }
  while (game.screen !== 'ResultScreen') game.step(1, 100);
  game.step(4, 100);
}

describe.each(['small', 'iphone', 'tall', 'tablet', 'pc'])('on the %s screen', (name) => {
  const device = DEVICES[name];
  const at = (across, down) => ({ x: device.width * across, y: device.height * down });
  /** How far a thumb strays, in points. */
  const STRAY = 28;
  const isClear = (game, { x, y }) =>
    [-STRAY, 0, STRAY].every((by) => !game.root.screen.buttons.some((each) => each.contains({ x, y: y + by })));
  const downs = Array.from({ length: 26 }, (_, step) => 0.48 + step * 0.02);

  test('wherever a thumb flapped, tapping on flies again, and Home can still be pressed', () => {
    const game = createGame({ device });
    for (const thumb of downs.map((down) => at(0.71, down))) {
      crashTapping(game, [thumb]);
      expect([thumb, isClear(game, thumb), isClear(game, { ...game.middle, y: game.middle.y - STRAY })]).toEqual([
        thumb,
        true,
        true,
      ]);
      game.tap(thumb);
      expect(game.screen).toBe('PlayScreen');
      crashTapping(game, [thumb]);
      game.press('home');
      expect(game.screen).toBe('TitleScreen');
    }
  });

  test('two thumbs at different heights both fly again', () => {
    const game = createGame({ device });
    for (const down of downs) {
      const thumbs = [at(0.3, down), at(0.71, 0.84)];
      crashTapping(game, thumbs);
      for (const thumb of thumbs) {
        game.tap(thumb);
        expect([thumb, game.screen]).toEqual([thumb, 'PlayScreen']);
        crashTapping(game, thumbs);
      }
    }
  });

  test("a thumb that taps on into a friend's course, over the notices, flies it", () => {
    for (const thumb of downs.map((down) => at(0.71, down))) {
      const game = createGame({ device });
      crashTapping(game, [thumb]);
      game.root.receive(linkOf(made.query));
      game.step(20);
      game.tap(thumb);
      expect([thumb, game.screen]).toEqual([thumb, 'PlayScreen']);
    }
  });

  test('a thumb that taps on into a pause resumes the run, and never leaves it', () => {
    for (const thumb of downs.map((down) => at(0.5, down))) {
      const game = createGame({ device });
      game.tap();
      game.step(8);
      game.tap(thumb);
      game.root.suspend();
      game.step(15);
      expect([thumb, isClear(game, thumb)]).toEqual([thumb, true]);
    }
  });
});

describe('a system gesture, which is a start and then a cancel,', () => {
  const { width, height } = DEVICES.iphone;
  const EDGES = [
    { x: 3, y: 500 },
    { x: width - 3, y: 500 },
    { x: 250, y: 4 },
    { x: 200, y: height - 6 },
  ];
  const inFlight = (game) => {
    game.tap();
    game.step(10);
  };
  const toResult = (game) => crashTapping(game, []);
  const SCREENS = {
    TitleScreen() {},
    TodayScreen: (game) => game.press('daily'),
    ReadyScreen: (game) => game.open('seasons') ?? game.step(15),
    PauseScreen(game) {
      inFlight(game);
      game.press('pause');
    },
    ResultScreen: toResult,
  };

  test.each(Object.keys(SCREENS))('leaves the %s as it was, and counts nothing', (screen) => {
    // A finger rests on an edge for as long as it likes. Elsewhere, as for a screenshot, the cancel comes soon.
    for (const [point, frames] of [...EDGES.map((edge) => [edge, 120]), [{ x: 200, y: 500 }, 12]]) {
      const game = createGame();
      SCREENS[screen](game);
      const { writes } = game.storage;
      game.root.touch('start', 0, point);
      game.step(frames);
      game.root.touch('cancel', 0, point);
      game.step(300);
      expect([point, game.screen, game.storage.writes]).toEqual([point, screen, writes]);
    }
  });

  test('does not end a replay', () => {
    const game = createGame({ save: TRIED_A_LEVEL });
    toResult(game);
    game.press('replay');
    for (const phase of ['start', 'cancel']) game.root.touch(phase, 0, game.middle);
    expect(game.screen).toBe('ReplayScreen');
  });

  test('is not undone once the player has flapped again', () => {
    const game = createGame();
    game.root.touch('start', 0, game.middle);
    game.step(10);
    game.tap(game.middle, 1);
    game.root.touch('cancel', 0, game.middle);
    expect(game.flight.source.flaps).toEqual([0, 10]);
  });

  test('at an edge in flight flaps at once, and then pauses the run', () => {
    const game = createGame();
    inFlight(game);
    game.root.touch('start', 0, EDGES[0]);
    expect(game.flight.source.flaps).toEqual([0, 10]);
    game.root.touch('cancel', 0, EDGES[0]);
    expect(game.screen).toBe('PauseScreen');
  });

  test('differs from a tap at an edge, which starts a run as it lifts', () => {
    const game = createGame();
    game.tap(EDGES[1]);
    expect(game.flight.source.flaps).toEqual([0]);
  });
});

test.each([
  [['together', 'maker'], 'new'],
  [['together', 'maker', 'new'], 'blank'],
  [['settings'], 'back'],
  [[], 'daily'],
])('after %j, a double tap on %s does what one tap does', (way, name) => {
  const after = (taps) => {
    const game = createGame();
    for (const each of way) game.press(each);
    const point = game.positionOf(name);
    for (let tap = 0; tap < taps; tap++) game.tap(point) ?? game.step(8);
    game.step(20);
    return [game.screen, game.words, game.storage.values];
  };
  expect(after(2)).toEqual(after(1));
});
