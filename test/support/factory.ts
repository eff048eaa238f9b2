import { SHEET_FILES } from '../../.generated/assets';
import { TextureSource } from '../../adapter';
import { capsuleOf, DEVICES } from '../../scripts/simulator/devices';
import { Feedback } from '../../src/audio/feedback';
import { flyEndless } from '../../src/features/endless/routes';
import { Rankings } from '../../src/friends/rankings';
import { Game } from '../../src/game/game';
import { Rooms } from '../../src/platform/rooms';
import { Sharing } from '../../src/platform/sharing';
import { saneShape } from '../../src/platform/window';
import { Race } from '../../src/race/race';
import { Profile } from '../../src/save/profile';
import { Atlas } from '../../src/ui/atlas';
import { Viewport } from '../../src/ui/viewport';
import { chooseLanguage, translator } from '../../src/ui/words';
import { memoryStorage } from './storage';

export { memoryStorage };

export const FRAME_MS = 1000 / 60;

export function testAtlas(sheetCount = SHEET_FILES.length) {
  const [first, ...late] = SHEET_FILES.slice(0, sheetCount).map(
    ({ height }) => new TextureSource({ width: 1024, height }),
  );
  const atlas = new Atlas(first);
  for (const [index, source] of late.entries()) atlas.addSheet(index + 1, source);
  return atlas;
}

export function viewportOf(shape = DEVICES.iphone) {
  const { width, height, pixelRatio, insetTop, insetBottom } = shape;
  const safeArea = { left: 0, top: insetTop, right: width, bottom: height - insetBottom };
  return new Viewport(saneShape({ windowWidth: width, windowHeight: height, pixelRatio, safeArea }, capsuleOf(shape)));
}

export const descendants = (node) => node.children.flatMap((child) => [child, ...descendants(child)]);

/** A race in which the player has flown a run to its crash. */
export function flown({ course, flaps }, terms = {}) {
  const race = new Race({ course, day: 0, isRanked: true, rivals: [], ...terms }, [...flaps]);
  while (race.player.phase === 'flying') race.advance(FRAME_MS);
  return race;
}

/** The texts that a card's picture is painted with, in order. */
function textsOf(paint) {
  const texts = [];
  const ignore = () => undefined;
  const brush = { write: (text) => texts.push(text), pen: new Proxy({}, { get: () => ignore }) };
  paint(new Proxy(brush, { get: (_, name) => brush[name] ?? ignore }));
  return texts;
}

/** The real `Sharing`, on a host that adds each card to `cards`, with the texts of its picture. */
function testSharing(t, cards) {
  const painter = { prepare() {}, draw: textsOf };
  const send = ({ imageUrl, ...card }) => cards.push({ ...card, picture: imageUrl });
  let menuCard = () => undefined;
  const sharing = new Sharing(t, painter, {
    showShareMenu: ({ success }) => success(),
    updateShareMenu: ({ success }) => success(),
    shareAppMessage: send,
    onShareAppMessage: (listener) => (menuCard = listener),
  });
  /** Shares from WeChat's own menu, and returns the card. */
  const shareFromMenu = () => cards[send(menuCard()) - 1];
  return { sharing, shareFromMenu };
}

/** Part of a save: its player has tried level 1, so a short run's result has Replay, and not the offer of that level. */
export const TRIED_A_LEVEL = { ghosts: { 'level-0': '5.A' } };

/** The whole game but for the renderer and the host, on a clock stepped by hand. */
export function createGame({
  device = DEVICES.iphone,
  language = 'en',
  save,
  consent = 'granted',
  sheetCount = SHEET_FILES.length,
  rooms = new Rooms(),
  abilities = {},
} = {}) {
  const storage = memoryStorage(save ? { save } : {});
  const profile = new Profile(storage);
  const t = translator(() => chooseLanguage(profile.settings.language, language));
  const [sounds, buzzes, messages, cards] = [[], [], [], []];
  const friends = {
    canvas: { width: 1, height: 1 },
    post: (message) => messages.push(message),
    askConsent: async () => consent,
    askNotice: async () => 'Accepted',
  };
  const { sharing, shareFromMenu } = testSharing(t, cards);
  const clock = { sinceFrame: 0 };
  const root = new Game(testAtlas(sheetCount), t, viewportOf(device), {
    profile,
    feedback: new Feedback(profile, { play: (name) => sounds.push(name) }, (type) => buzzes.push(type)),
    rankings: new Rankings(friends, profile, t),
    sharing,
    rooms,
    about: { version: () => '1.2.3', showFeedbackButton: () => undefined },
    abilities: { hasFriendData: true, hasRooms: true, canVibrate: true, takesFeedback: true, ...abilities },
    msSinceFrame: () => clock.sinceFrame,
  });
  const middle = { x: device.width / 2, y: device.height * 0.6 };
  const game = {
    root,
    storage,
    clock,
    sounds,
    buzzes,
    messages,
    cards,
    shareFromMenu,
    middle,
    get screen() {
      return root.screen.constructor.name;
    },
    get flight() {
      return root.screen.liveRace?.player;
    },
    get words() {
      return descendants(root).flatMap((node) => node.text ?? []);
    },
    step(frames = 1, ms = FRAME_MS) {
      clock.sinceFrame = 0;
      for (let frame = 0; frame < frames; frame++) root.update(ms);
    },
    tap(point = middle, id = 0) {
      root.touch('start', id, point);
      root.touch('end', id, point);
    },
    positionOf: (name) => root.screen.buttons.find((button) => button.label === name).getGlobalPosition(),
    press(name) {
      game.tap(game.positionOf(name));
      game.step(15);
    },
    open: (destination, ...args) => root.router.push(root.context.destinations[destination](...args)),
    /** Starts a race on a run's course, and flies the run. */
    fly(run, { until = Infinity, ...terms } = {}) {
      flyEndless(root.context, new Race({ course: run.course, day: 20_000, isRanked: true, rivals: [], ...terms }));
      return game.flap(run, until);
    },
    /** Taps a run's flaps into the race that has just started, until it crashes, or until a tick. */
    flap(run, until = Infinity) {
      const { flight } = game;
      while (flight.phase === 'flying' && flight.tick < until) {
        if (flight.tick > 0 && run.flaps.includes(flight.tick)) game.tap();
        game.step();
      }
      return flight;
    },
  };
  return game;
}
