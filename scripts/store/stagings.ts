// How to bring a phone to each of the store's screenshots.
import type { ScreenshotName } from '../../assets/store';
import { STRETCH } from '../../src/features/maker/spacing';
import { chinaDay, weekOf } from '../../src/formats/calendar';
import { madeQuery, relayQuery } from '../../src/formats/link';
import { runToText } from '../../src/formats/run-text';
import { idOf } from '../../src/friends/names';
import { Flight } from '../../src/rules/flight';
import { ListedCourse } from '../../src/rules/listed-course';
import { PIECES, type Piece } from '../../src/rules/pieces';
import { type Run, record, replay } from '../../src/rules/run';
import { readLevels } from '../assets/levels';
import { flightOf } from '../fairness/sample-run';
import { seededRandom } from '../lib/random';
import { openQuery, pictureOf, SAVE } from '../screenshots/shoot';
import type { Lab } from '../simulator/driver/lab';
import { type PhoneOptions, TEST_DATE, type TestPhone } from '../simulator/driver/test-phone';
import { SCENES } from '../simulator/scenes';

const SEED = 2026;
const TODAY = chinaDay(TEST_DATE);
/** Solar terms, which read as nicknames and are nobody's. */
const [OWN_NICKNAME, ...FRIEND_NICKNAMES] = ['立夏', '小满', '白露', '惊蛰', '谷雨'] as const;
const GUEST_BIRDS = ['kingfisher', 'swallow', 'oriole'];
/** The level whose pieces are in the maker. */
const MAKER_LEVEL = 6;

const flyerAt = (seat: number): { id: number; bird: number } => ({
  id: idOf({ first: (6 + 5 * seat) % 12, last: (3 + 7 * seat) % 12, colour: seat }, 0),
  bird: seat,
});

/** A player who is well into the game, and past every hint. */
const STORE_SAVE = {
  ...SAVE,
  flyerId: flyerAt(0).id,
  isNameChosen: true,
  piecesMet: 2 ** Object.keys(PIECES).length - 1,
  seals: { 0: 7, 1: 7, 2: 3, 3: 7, 4: 7, 5: 3, 6: 7, 7: 7 },
  periods: {
    classic: { [weekOf(TODAY)]: 27 },
    daily: Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((daysAgo) => [TODAY - daysAgo, 23 + daysAgo])),
  },
};

const open = (lab: Lab, query: string, options: PhoneOptions = {}): Promise<TestPhone> =>
  openQuery(lab, query, { device: 'devtools', language: 'zh_CN', player: OWN_NICKNAME, save: STORE_SAVE, ...options });

/** Another way through the same gates, found by nudging flaps, so that a ghost does not hide behind the player. */
function varied(run: Run): Run {
  const random = seededRandom(0);
  const { gates } = replay(run);
  let { flaps } = run;
  for (let tries = 0; tries < 3000; tries++) {
    const nudged = 1 + Math.floor(random() * (flaps.length - 1));
    const by = Math.round(16 * (random() - 0.5));
    const candidate = flaps.map((tick, index) => (index === nudged ? tick + by : tick));
    const isInOrder = candidate.every((tick, index) => index === 0 || tick > (candidate[index - 1] ?? 0) + 8);
    if (isInOrder && replay({ ...run, flaps: candidate }).gates === gates) flaps = candidate;
  }
  return record(replay({ ...run, flaps }));
}

/** The tick, in this range, at which the two birds are furthest apart. */
function clearestTick(own: Run, friend: Run, from: number, until: number): number {
  const flights = [new Flight(own.course, own), new Flight(friend.course, friend)] as const;
  let clearest = { tick: from, gap: 0 };
  for (let tick = 1; tick < until; tick++) {
    for (const flight of flights) flight.step();
    const gap = Math.abs(flights[0].y - flights[1].y);
    if (tick >= from && gap > clearest.gap) clearest = { tick, gap };
  }
  return clearest.tick;
}

async function raceGhost(lab: Lab): Promise<TestPhone> {
  const own = flightOf('classic', SEED, 18);
  const friend = { ...varied(flightOf('classic', SEED, 17)), flyer: flyerAt(1) };
  // Between these gates the sky is the day's, which no other screenshot has.
  const [from = 0, until = 0] = [8, 14].map((gates) => replay(flightOf('classic', SEED, gates)).tick);
  const phone = await open(lab, relayQuery([friend]) ?? '');
  await phone.fly(own, 0, clearestTick(own, friend, from, until));
  return phone;
}

async function fillRoom(lab: Lab): Promise<TestPhone> {
  const host = await open(lab, 'screen=live');
  await host.happen({ type: 'menuShare', target: 'chat' });
  const invitation = (await host.host()).cards.at(-1);
  if (!invitation) throw new Error('The room has no card to invite friends with.');
  const phones = [host];
  for (const [index, bird] of GUEST_BIRDS.entries()) {
    const save = { ...STORE_SAVE, flyerId: flyerAt(1 + index).id, settings: { bird } };
    phones.push(await open(lab, invitation.query, { player: `Guest ${index}`, save, device: 'small' }));
  }
  // The phones take turns, as their messages do, until the toasts of the guests' arrivals have gone.
  for (let turn = 0; turn < 30; turn++) for (const phone of phones) await phone.step(20);
  return host;
}

async function editCourse(lab: Lab): Promise<TestPhone> {
  const level = readLevels()[MAKER_LEVEL - 1] as Run<ListedCourse>;
  // A level may cluster its pieces, but this picture stands beside the review text's limit of four to a screen.
  const pieces: Piece[] = [];
  for (const piece of level.course.pieces) if (piece.x - (pieces.at(-2)?.x ?? -Infinity) >= STRETCH) pieces.push(piece);
  const course = new ListedCourse('summer', pieces);
  const phone = await open(lab, `screen=maker&made=${madeQuery({ course, flaps: [] }).slice('f='.length)}`);
  // A tap on the strip that maps the course pans to its lanterns.
  await phone.happen(...phone.tapAt(0.523 * phone.shape.width, 0.81 * phone.shape.height));
  await phone.step(60);
  return phone;
}

async function rankFriends(lab: Lab): Promise<TestPhone> {
  await lab.ask('setFriends', await lab.ask('madeUpFriends', FRIEND_NICKNAMES.length, TEST_DATE, FRIEND_NICKNAMES));
  return open(lab, SCENES.ranking());
}

const STAGINGS: Record<ScreenshotName, (lab: Lab) => Promise<TestPhone>> = {
  title: (lab) => open(lab, SCENES.title()),
  classic: (lab) => open(lab, SCENES.night()),
  result: (lab) =>
    open(lab, `screen=result&run=${runToText(flightOf('classic', SEED, 21))}`, {
      save: { ...STORE_SAVE, best: { classic: 18 } },
    }),
  map: (lab) => open(lab, SCENES.scroll()),
  level: (lab) => open(lab, SCENES.ferry()),
  seasons: (lab) => open(lab, SCENES.winter()),
  daily: (lab) => open(lab, SCENES.daily()),
  flock: (lab) => open(lab, SCENES['flock-race']()),
  challenge: (lab) => open(lab, SCENES.relay()),
  ghosts: raceGhost,
  live: fillRoom,
  maker: editCourse,
  ranking: rankFriends,
  name: (lab) => open(lab, 'screen=flyerName'),
  birds: (lab) => open(lab, SCENES.birds()),
};

/** A phone at that screenshot's moment, with no friends or rooms left over from another. */
export async function stage(lab: Lab, name: ScreenshotName): Promise<TestPhone> {
  await lab.ask('reset');
  return STAGINGS[name](lab);
}

export const takeScreenshot = async (lab: Lab, name: ScreenshotName): Promise<Buffer> =>
  pictureOf(await stage(lab, name), name);
