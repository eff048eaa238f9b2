import { describe, expect, test } from 'vitest';
import { flightOf } from '../../scripts/fairness/sample-run';
import { DEVICES } from '../../scripts/simulator/devices';
import { SCENES } from '../../scripts/simulator/scenes';
import { readLink, relayQuery, roomQuery } from '../../src/formats/link';
import { LEVEL_COUNT } from '../../src/save/levels';
import { Label } from '../../src/ui/label';
import { Scoreboard } from '../../src/ui/widgets/scoreboard';
import { crowdAt } from '../features/live/crowd';
import made from '../fixtures/made-link.json';
import version1 from '../fixtures/save-version-1.json';
import withDrafts from '../fixtures/save-with-drafts.json';
import { createGame, descendants } from '../support/factory';
import { isShown, isWithin, overlap } from '../support/layout-faults';
import { linkOf } from '../support/query';

const run = flightOf('classic', 6, 12);
const rival = { ...flightOf('classic', 6, 130), who: 'friend' };
const SHAPES = { ...DEVICES, 'notched 16:9': { ...DEVICES.devtools, insetTop: 44, insetBottom: 34 } };

const toResult = (terms) => (game) => {
  game.fly(run, terms);
  game.step(400);
};
const inMaker =
  (...names) =>
  (game) => {
    game.root.services.profile.commit({ ...game.root.services.profile.save, drafts: withDrafts.drafts });
    for (const name of ['together', 'maker', ...names]) game.press(name);
  };
const madeCard = (game) => game.root.receive(readLink({ f: made.query.slice(2) }));
const madeRun = linkOf(made.query).run;
const madeRelay = relayQuery([1, 2, 3, 4, 5, 6].map((id) => ({ ...madeRun, flyer: { id, bird: id } })));
const openCard = (query) => (game) => game.root.receive(linkOf(query));
const crashAfter = (open) => (game) => {
  open(game);
  game.step(30);
  game.tap();
  game.step(400);
};
const openFlock = (game) => game.open('flock') ?? game.step(15);
function openLevel(game) {
  game.press('levels');
  game.step(60);
  game.press('level 1');
}
/** In a room that needs no service, with `count` others who are at a step of the match. */
const inRoom =
  (count, step, clock, state = 'open') =>
  (game) => {
    const { rooms } = game.root.services;
    Object.assign(rooms, { enter: (token, hear) => Object.assign(rooms, { token, hear, state: 'open' }), send() {} });
    openCard(roomQuery('token'))(game);
    game.step();
    game.root.thumbYs.push(1190);
    for (const text of crowdAt(count, step, clock)) rooms.hear(text);
    rooms.state = state;
    expect(game.screen).toBe('LiveScreen');
  };
const SCREENS = {
  lobby: inRoom(9, 0, 0),
  countdown: inRoom(9, 1, -2500),
  watching: inRoom(9, 1, 5000),
  flyingOn(game) {
    inRoom(9, 1, 500)(game);
    game.step(20);
    game.tap();
    expect(game.root.router.current.session.freeFlight.isFlying).toBe(true);
  },
  warmUp(game) {
    inRoom(0, 0, 0)(game);
    game.step(20);
    game.tap();
    game.root.services.rooms.hear(crowdAt(1, 0, 0)[0]);
  },
  aloneInLobby: inRoom(0, 0, 0),
  leavingRound(game) {
    inRoom(9, 1, -2500)(game);
    game.step(20);
    game.press('back');
  },
  betweenRounds: inRoom(9, 2, -6000),
  standings: inRoom(15, 4, 0),
  standingsUnderThumb(game) {
    inRoom(15, 4, 0)(game);
    game.root.screen.hasFlown = true;
  },
  roomTrouble: inRoom(9, 4, 0, 'failed'),
  flock: openFlock,
  flockResult: crashAfter(openFlock),
  relay: openCard(SCENES.relay()),
  relayResult: crashAfter(openCard(SCENES.relay())),
  madeRelay: openCard(madeRelay),
  madeRelayResult: crashAfter(openCard(madeRelay)),
  levelResult: crashAfter(openLevel),
  drafts: inMaker('delete 2', 'delete 2', 'delete 3', 'delete 3', 'delete 1'),
  maker: inMaker('draft 1', 'lantern'),
  blankCourse: inMaker('new', 'blank'),
  newCourse: inMaker('new'),
  newCourseWithEveryLevel(game) {
    game.root.services.profile.commit({ ...game.root.services.profile.save, seals: { ...Array(LEVEL_COUNT).fill(7) } });
    inMaker('new')(game);
  },
  trial: inMaker('draft 2', 'whole'),
  made: madeCard,
  madeUnderThumb(game) {
    game.root.thumbYs.push(1150);
    madeCard(game);
  },
  madeResult(game) {
    madeCard(game);
    game.step(30);
    game.tap();
    game.step(300);
  },
  title() {},
  level: openLevel,
  ...Object.fromEntries(
    ['seasons', 'together', 'flyerName', 'settings', 'about', 'progress', 'statistics', 'birds', 'achievements'].map(
      (name) => [name, (game) => game.open(name)],
    ),
  ),
  ...Object.fromEntries(['daily', 'ranking'].map((name) => [name, (game) => game.press(name)])),
  challenge: (game) => game.root.receive({ kind: 'challenge', run: rival }),
  play: (game) => game.fly(run, { until: 300, rivals: [rival] }),
  journey: (game) => game.fly(flightOf('seasons', 3, 2), { until: 20 }),
  pause: (game) => {
    game.fly(run, { until: 300 });
    game.press('pause');
  },
  result: toResult(),
  dailyResult(game) {
    game.fly(flightOf('daily', 20_000, 12));
    game.step(400);
  },
  duel: toResult({ rivals: [rival], isRanked: false }),
  replay: (game) => {
    toResult()(game);
    game.press('replay');
  },
};

describe.each(Object.keys(SHAPES))('on the %s window', (name) => {
  test.each(['zh_CN', 'en'])(
    'in %s, controls are 44 pt and nothing overlaps another or an unsafe area',
    async (language) => {
      const faults = [];
      for (const [screenName, open] of Object.entries(SCREENS)) {
        const game = createGame({
          device: SHAPES[name],
          language,
          save: version1,
          consent: language === 'en' ? 'refused' : 'granted',
        });
        open(game);
        await new Promise(setImmediate);
        game.step(15);
        const { screen, viewport } = game.root;
        const words = descendants(screen).filter(
          (node) => (node instanceof Label || node instanceof Scoreboard) && isShown(node),
        );
        const parts = [...screen.buttons, ...words].map((node) => ({
          node,
          name: `${screenName}: ${node.text ?? node.label ?? 'score'}`,
          box: node.getBounds(),
        }));

        // What is out of reach at first must be in reach at the end of a scroll.
        if (screen.canScroll) game.root.wheel({ x: 0, y: 5000 });
        game.step();
        const isSafe = (box) => isWithin(box, viewport.window.safe) && !overlap(box, viewport.window.capsule);
        for (const [index, { node, name: part, box }] of parts.entries()) {
          if (!isSafe(box) && !isSafe(node.getBounds())) faults.push(`${part} is in an unsafe area`);
          if (node.act && Math.min(box.width, box.height) < 43.99) faults.push(`${part} is too small`);
          for (const other of parts.slice(index + 1)) {
            const isItsCaption = node.act && descendants(node).includes(other.node);
            if (isItsCaption ? !isWithin(other.box, box) : overlap(box, other.box))
              faults.push(`${part} clashes with ${other.name}`);
          }
        }
        const startsARun = [
          'title',
          'seasons',
          'daily',
          'challenge',
          'result',
          'duel',
          'trial',
          'made',
          'madeResult',
        ].includes(screenName);
        if (startsARun && screen.buttons.some((button) => button.contains(game.middle)))
          faults.push(`${screenName} has a button in the middle`);
      }
      expect(faults).toEqual([]);
    },
  );

  test('the whole field is in view, unstretched, and the window is filled', () => {
    const { root } = createGame({ device: SHAPES[name] });
    const { width, height } = SHAPES[name];
    const [corner, opposite] = [root.toLocal({ x: 0, y: 0 }), root.toLocal({ x: width, y: height })];
    expect(root.scale.x).toBe(root.scale.y);
    expect([corner.x < 1e-6, corner.y < 1e-6, opposite.x > 750 - 1e-6, opposite.y > 1334 - 1e-6]).not.toContain(false);
    expect([corner.x, corner.y, opposite.x, opposite.y].map((edge) => Math.round(edge) + 0)).toEqual(
      ['left', 'top', 'right', 'bottom'].map((edge) => Math.round(root.viewport[edge]) + 0),
    );
  });
});

test('the health notice is shown in full before play, in either language and from a link too', () => {
  const notice =
    '抵制不良游戏，拒绝盗版游戏。注意自我保护，谨防受骗上当。适度游戏益脑，沉迷游戏伤身。合理安排时间，享受健康生活。';
  const fromLink = createGame();
  fromLink.root.receive({ kind: 'challenge', run });
  fromLink.step(20);
  const fromMade = createGame();
  madeCard(fromMade);
  fromMade.step(20);
  const fromRoom = createGame();
  SCREENS.lobby(fromRoom);
  fromRoom.step(20);
  for (const game of [createGame({ language: 'zh_CN' }), createGame(), fromLink, fromMade, fromRoom]) {
    expect(game.words.join('').replace('\n', '')).toContain(notice);
  }
});
