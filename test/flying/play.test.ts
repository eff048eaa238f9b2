import { afterEach, describe, expect, test, vi } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { pointPitch } from '../../src/audio/feedback';
import { createGame, descendants, TRIED_A_LEVEL } from '../support/factory';

const run = flightOf('classic', 6, 3);

function inFlight(options) {
  const game = createGame(options);
  game.tap();
  game.step(10);
  return game;
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('input', () => {
  test('the first tap starts a Classic run, seeded by Math.random, and is its first flap', () => {
    vi.spyOn(Math, 'random').mockReturnValue(0.25);
    expect(inFlight().flight).toMatchObject({ course: { mode: 'classic', seed: 2 ** 28 }, source: { flaps: [0] } });
  });

  test('a press and release within one frame is one flap', () => {
    const game = inFlight();
    game.tap();
    game.step(5);
    expect(game.flight.source.flaps).toEqual([0, 10]);
  });

  test('a flap comes on touch start, and a second finger flaps while the first is down', () => {
    const game = inFlight();
    game.root.touch('start', 1, game.middle);
    game.step(10);
    game.root.touch('start', 2, game.middle);
    game.step(10);
    for (const id of [1, 2]) game.root.touch('end', id, game.middle);
    game.step(5);
    expect(game.flight.source.flaps).toEqual([0, 10, 20]);
  });

  test('a button shows its press, acts on release inside, and never flaps', () => {
    const game = inFlight();
    const { face } = game.root.screen.buttons[0];
    game.root.touch('start', 0, game.positionOf('pause'));
    game.step(2);
    expect([game.screen, face.scale.x < 1]).toEqual(['PlayScreen', true]);
    game.root.touch('end', 0, game.positionOf('pause'));
    expect([game.screen, game.flight.source.flaps]).toEqual(['PauseScreen', [0]]);
  });

  test.each(['slides off', 'is cancelled', 'is interrupted'])(
    'a press that %s does nothing and does not stick',
    (how) => {
      const game = createGame();
      const place = game.positionOf('settings');
      game.root.touch('start', 0, place);
      if (how === 'is cancelled') game.root.touch('cancel', 0, place);
      if (how === 'is interrupted') game.root.suspend();
      game.root.touch('end', 0, how === 'slides off' ? game.middle : place);
      expect([game.screen, game.root.screen.buttons[0].face.scale.x]).toEqual(['TitleScreen', 1]);
    },
  );
});

describe('a crash', () => {
  test('locks input for a moment, and one tap flies again within 1.5 s', () => {
    const game = createGame();
    game.fly(run);
    let frames = 0;
    for (; !game.flight; frames++) {
      game.tap();
      game.step();
    }
    expect(frames / 60).toBeGreaterThan(0.5);
    expect(frames / 60).toBeLessThan(1);
    expect(game.flight.source.flaps).toEqual([0]);
  });

  test('is when the save is written, and the flight before it is not', () => {
    const game = createGame();
    game.fly(run, { until: 400 });
    expect([game.flight.score, game.storage.writes]).toEqual([2, 0]);
    game.step(100);
    expect([game.storage.writes, game.storage.values.save.best.classic]).toEqual([1, 3]);
  });

  test('with a record counts up, marks it, names a near goal, and vibrates twice', () => {
    const game = createGame();
    game.fly(run);
    game.step(120);
    expect(game.words).toEqual(expect.arrayContaining(['Best 3', 'New best', 'Pass 5 gates']));
    expect([game.buzzes, game.sounds.filter((name) => name === 'point').length, game.sounds.at(-1)]).toEqual([
      ['heavy', 'light'],
      3,
      'record',
    ]);
    game.fly(run);
    game.step(120);
    expect(game.words).not.toContain('New best');
  });

  test.each([
    [false, true],
    [true, false],
  ])('with reduced motion %s shakes and flashes: %s', (reducedMotion, jolts) => {
    const game = createGame({ save: { settings: { reducedMotion } } });
    game.fly(run);
    game.step(8);
    const [shaken, flash] = game.root.world.children;
    expect([shaken.x !== shaken.pivot.x, flash.visible]).toEqual([jolts, jolts]);
  });

  test('is silent and still with sound and vibration off', () => {
    const game = createGame();
    game.press('settings');
    for (const name of ['vibration', 'sound']) game.press(name);
    game.sounds.length = 0;
    game.fly(run);
    expect([game.sounds, game.buzzes, game.storage.values.save.settings]).toMatchObject([
      [],
      [],
      { sound: false, vibration: false },
    ]);
  });
});

describe('a pause', () => {
  test('comes from a stall, keeps the run where it was, and counts down on a tap', () => {
    const game = inFlight();
    const { flight } = game;
    game.clock.sinceFrame = 1900;
    game.tap();
    game.step(1, 2000);
    game.step(300);
    expect([game.screen, flight.tick]).toEqual(['PauseScreen', 10]);
    game.tap();
    game.step(85);
    expect([game.screen, flight.tick]).toEqual(['PauseScreen', 10]);
    game.step(10);
    expect([game.screen, game.flight, flight.source.flaps]).toEqual(['PlayScreen', flight, [0]]);
  });

  test('does not come from a slow frame that was over before the first tap', () => {
    const game = createGame();
    game.clock.sinceFrame = 900;
    game.tap();
    game.step(1, 910);
    game.step(1);
    expect([game.screen, game.flight.flapsMade]).toEqual(['PlayScreen', 1]);
  });

  test('that is left for the title still counts its score', () => {
    const game = createGame();
    game.fly(run, { until: 400 });
    game.press('pause');
    game.press('home');
    expect([game.screen, game.storage.values.save.best.classic]).toEqual(['TitleScreen', 2]);
    expect(game.words).toContain('Best 2');
  });
});

test('a replay flies the last run again and counts nothing', () => {
  const game = createGame({ save: TRIED_A_LEVEL });
  game.fly(run);
  game.step(60);
  game.sounds.length = 0;
  game.press('replay');
  expect(game.screen).toBe('ReplayScreen');
  game.step(700);
  expect([game.screen, game.storage.values.save.totals.flights]).toEqual(['ResultScreen', 1]);
  expect(game.sounds.filter((name) => name === 'flap')).toHaveLength(run.flaps.length);
});

test('the ghost of the best is raced on its own course, unranked', () => {
  const game = createGame();
  game.fly(run);
  game.step(60);
  for (const name of ['home', 'birds', 'statistics', 'classic ghost']) game.press(name);
  game.tap();
  expect(game.root.screen.liveRace).toMatchObject({
    course: { seed: 6 },
    isRanked: false,
    rivals: [{ flaps: run.flaps }],
  });
});

test("a daily run that crosses midnight counts for the day it began, and the next try is the new day's", () => {
  vi.useFakeTimers({ now: Date.parse('2026-12-20T23:59:58+08:00') });
  const game = createGame();
  game.press('daily');
  game.tap();
  vi.setSystemTime(Date.parse('2026-12-21T00:00:02+08:00'));
  game.step(150);
  expect(game.storage.values.save.periods.daily).toEqual({ 20807: 0 });
  game.tap();
  expect(game.flight.course.seed).toBe(20_808);
});

test("a first tap after midnight flies the new day's course, though the screen was opened before", () => {
  vi.useFakeTimers({ now: Date.parse('2026-12-20T23:59:58+08:00') });
  const game = createGame();
  game.press('daily');
  vi.setSystemTime(Date.parse('2026-12-21T08:00:00+08:00'));
  game.tap();
  expect(game.root.screen.liveRace).toMatchObject({ course: { seed: 20_808 }, day: 20_808 });
});

test('each season is announced before its first gate', () => {
  const game = createGame();
  const flight = game.fly(flightOf('seasons', 3, 12), { until: 920 });
  expect([flight.gates, game.words.some((text) => text.includes('The gates slide'))]).toEqual([9, true]);
});

test('an earned bird can be chosen and flies the same, and a locked one shows its progress', () => {
  const game = createGame({ save: { totals: { feathers: 12 } } });
  game.press('birds');
  expect(game.root.screen.buttons.map(({ label }) => label)).toEqual([
    'back',
    'birds',
    'achievements',
    'statistics',
    'vermilion',
    'kingfisher',
  ]);
  expect(game.words).toContain('Feathers 12/80');
  game.press('kingfisher');
  expect(game.fly(run).score).toBe(run.score);
  expect(game.root.world.birds.player.textures.includes(game.root.atlas.texture('bird/kingfisher/dazed'))).toBe(true);
});

test.each([
  ['zh_CN', '闯关'],
  ['zh_TW', '闯关'],
  ['', '闯关'],
  ['en', 'Levels'],
  ['tlh', 'Levels'],
])("WeChat's language '%s' shows %s", (language, word) => {
  expect(createGame({ language }).words).toContain(word);
});

test('still screens stop asking for frames, and moving ones do not', () => {
  const game = createGame();
  const isMoving = (frames) => {
    game.step(frames);
    return game.root.update(16);
  };
  expect(isMoving(300)).toBe(true);
  game.press('settings');
  expect(isMoving(5)).toBe(false);
  game.fly(run, { until: 100 });
  game.press('pause');
  expect(isMoving(5)).toBe(false);
  game.fly(run);
  expect([isMoving(60), isMoving(240)]).toEqual([true, false]);
});

test('1,000 restarts leave the scene with as many objects as one', () => {
  const game = createGame();
  const counts = new Set();
  for (let restart = 0; restart < 1000; restart++) {
    game.tap();
    game.step(24, 100);
    if (restart > 60) counts.add(descendants(game.root).length);
  }
  expect([counts.size, game.storage.values.save.totals.flights]).toEqual([1, 1000]);
});

test('points play a pentatonic tune, and perfects in a row climb the scale', () => {
  const tune = Array.from({ length: 20 }, (_, gate) => pointPitch({ gates: gate + 1, perfectStreak: 0 }));
  const semitones = tune.map((rate) => (Math.round(12 * Math.log2(rate)) + 12) % 12);
  expect([...new Set(semitones)].sort((a, b) => a - b)).toEqual([0, 2, 4, 7, 9]);
  expect([1, 2, 3, 4, 5, 6].map((perfectStreak) => pointPitch({ gates: 9, perfectStreak }))).toEqual([
    9 / 8,
    5 / 4,
    3 / 2,
    5 / 3,
    2,
    2,
  ]);
});

describe('a card that came during a run', () => {
  function interrupted() {
    const game = inFlight();
    game.root.receive({ kind: 'challenge', run });
    game.step(30);
    return game;
  }

  test('is dropped by Home on the pause, and the next tap flies Classic', () => {
    const game = interrupted();
    game.press('home');
    game.step(200);
    expect(game.screen).toBe('TitleScreen');
    game.tap();
    expect(game.root.screen.liveRace.rivals).toEqual([]);
  });

  test.each([
    ['home', 'TitleScreen'],
    ['ranking', 'RankingScreen'],
  ])('is dropped by %s on the result', (button, screen) => {
    const game = interrupted();
    game.tap();
    while (game.screen !== 'ResultScreen' || game.root.screen.isLocked) game.step();
    game.press(button);
    game.step(200);
    expect(game.screen).toBe(screen);
  });
});

test.each([
  ['is on a sheet that has not come', '进度已合并'],
  ['has a character that no sheet has', '\u{1F426}'],
])('a toast that %s blocks no later one', (_, text) => {
  const game = createGame({ sheetCount: 1 });
  game.root.context.say(text);
  game.root.context.say('Home');
  game.step(5);
  expect(game.words).toContain('Home');
});
