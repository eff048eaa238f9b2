import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { OWNER } from '../../../.generated/assets';
import { roomQuery } from '../../../src/formats/link';
import { createGame } from '../../support/factory';
import { linkOf } from '../../support/query';
import { roomWorld, wantsFlap } from '../../support/rooms';

const FRAME_MS = 1000 / 30;
let world = roomWorld();
let phones = [];

beforeEach(() => {
  vi.useFakeTimers();
  world = roomWorld();
  phones = [];
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  OWNER.liveRaces = true;
});

function phone(faults = [], { player = `player ${phones.length}`, flyerId = phones.length + 1 } = {}) {
  const connection = world.connect(player, faults);
  const { rooms } = connection;
  const game = Object.assign(createGame({ rooms, save: { flyerId } }), {
    rooms,
    connection,
    gates: phones.length + 1,
  });
  phones.push(game);
  return game;
}

async function pass(ms, until = () => false) {
  for (let passed = 0; passed < ms && !until(); passed += FRAME_MS) {
    for (const game of phones.filter(({ isHidden }) => !isHidden)) {
      const { isInFlight, race } = game.root.screen;
      if (isInFlight && wantsFlap(race.player, game.gates)) game.tap();
      game.step(1, FRAME_MS);
    }
    await world.pass(FRAME_MS);
  }
}

const press = (game, name) => game.tap(game.positionOf(name));
const buttonsOf = (game) => game.root.screen.buttons.map(({ label }) => label).sort();

async function leave(game) {
  press(game, 'back');
  await pass(600);
  press(game, 'leave');
}

async function host(faults) {
  const game = phone(faults);
  game.press('together');
  game.step(10);
  press(game, 'live');
  await pass(3000);
  return game;
}

async function guestOf(inviter, faults) {
  press(inviter, 'invite');
  const game = phone(faults);
  game.root.receive(linkOf(inviter.cards.at(-1).query));
  await pass(3000);
  return game;
}

function hide(game) {
  game.isHidden = true;
  game.root.suspend();
  game.connection.hide();
}

function show(game) {
  game.isHidden = false;
  game.connection.show();
  game.root.screen.restore();
}

test('two friends fly three rounds, the fallen one watching, see the same standings, and rematch in one tap', async () => {
  const first = await host();
  const second = await guestOf(first);
  press(second, 'start');
  await pass(20_000, () => first.words.includes('Round 1/3   1 still flying'));
  expect([first.root.screen.isInFlight, second.root.screen.isInFlight]).toEqual([false, true]);
  await pass(90_000, () => phones.every(({ words }) => words.includes('Final standings')));
  const table = ({ words }) => words.slice(words.indexOf('Final standings')).slice(0, 7);
  expect(table(first)).toEqual(table(second));
  expect([first.words.includes('No. 2'), second.words.includes('No. 1')]).toEqual([true, true]);
  await pass(200);
  expect(phones.map(({ root }) => root.screen.fireworks.children.length > 0)).toEqual([false, true]);
  press(first, 'start');
  await pass(4500);
  expect([phones.map(({ root }) => root.screen.isInFlight), world.problems]).toEqual([[true, true], []]);
});

test.each(['roomClosesAfterShow', 'roomPromisesOnly', 'roomNested', 'roomLeftOver', 'roomLossy', 'roomDropsUntold'])(
  'with %s, a host who is long in the chat still meets a guest, who was told to wait',
  async (fault) => {
    const first = await host([fault]);
    hide(first);
    const second = await guestOf(first, [fault]);
    await pass(12_000);
    expect(second.words).toContain('Waiting for your friend to come back');
    show(first);
    await pass(2500);
    expect([phones.map(buttonsOf), world.problems]).toEqual([Array(2).fill(['back', 'invite', 'start']), []]);
  },
);

test.each([
  ['noRooms', 'Live races are not available here'],
  ['roomsThrow', 'The room cannot be reached'],
  ['roomNeverAnswers', 'The room cannot be reached'],
  ['offline', 'The room cannot be reached'],
  ['roomUnreachable', 'To race live, restart the game from its menu'],
  ['roomFull', 'The room is full'],
  ['roomSilent', 'Nobody in the room is answering'],
  ['roomSlow and roomSilent', 'Nobody in the room is answering'],
  ['roomSlow and roomFull', 'The room is full'],
])('with %s, a guest is told within 10 s, and can fly a challenge instead', async (faults, message) => {
  const guest = await guestOf(await host(), faults.split(' and '));
  await pass(6500);
  expect(guest.words).toContain(message);
  press(guest, 'relay');
  guest.step(30);
  guest.tap();
  expect([guest.screen, guest.rooms.state]).toEqual(['PlayScreen', 'left']);
});

test('a guest who was slow to get in is not told of silence while the host can be heard', async () => {
  const guest = await guestOf(await host(), ['roomSlow']);
  await pass(12_000, () => guest.words.includes('Nobody in the room is answering'));
  expect(buttonsOf(guest)).toEqual(['back', 'invite', 'start']);
});

test('nor is a guest who looked away while getting in', async () => {
  const first = await host();
  const guest = phone();
  guest.root.receive(linkOf(roomQuery(first.rooms.token)));
  guest.step(1, 20_000);
  await pass(3000, () => guest.words.includes('Nobody in the room is answering'));
  expect(buttonsOf(guest)).toEqual(['back', 'invite', 'start']);
});

test('a room that ends with its host is said to be closed, to those in it and to those who come later', async () => {
  const first = await host(['roomDiesWithHost']);
  const second = await guestOf(first);
  hide(first);
  await pass(9500);
  const third = await guestOf(first);
  for (const guest of [second, third])
    expect([guest.words.includes('The room has closed'), buttonsOf(guest)]).toEqual([true, ['back', 'relay']]);
});

test.each([[[]], [['roomCannotBeLeft']]])(
  'leaving is at once, and the room goes on for the rest (%j)',
  async (faults) => {
    const first = await host(faults);
    const [second, third] = [await guestOf(first), await guestOf(first)];
    await leave(first);
    expect(first.words).toContain('Together');
    await pass(4000);
    expect([buttonsOf(second).includes('start'), [...world.service.rooms.values()][0].members.length]).toEqual([
      true,
      faults.length + 2,
    ]);
    expect(third.root.screen.race.company).toHaveLength(1);
  },
);

test("the card of the player's own room keeps them in it, and another room's takes them there", async () => {
  const [first, other] = [await host(), await host()];
  const { screen } = first.root;
  first.root.receive(linkOf(roomQuery(first.rooms.token)));
  expect(first.root.screen).toBe(screen);
  first.root.receive(linkOf(roomQuery(other.rooms.token)));
  await pass(2000);
  expect([buttonsOf(other).includes('start'), world.service.rooms.size]).toEqual([true, 1]);
});

test.each(['leave', 'rejoin'])('a %s at any moment of making a room leaves no room behind', async (action) => {
  for (let ms = 0; ms < 200; ms += 20) {
    const { rooms } = world.connect('maker');
    rooms.enter(undefined, () => undefined);
    await world.pass(ms);
    rooms[action]();
    await world.pass(3000);
    const expected = action === 'leave' ? ['left', []] : ['open', [rooms.token]];
    expect([rooms.state, [...world.service.rooms.keys()]], `after ${ms} ms`).toEqual(expected);
    rooms.leave();
    await world.pass(3000);
  }
});

async function inFirstRound(gates, faults = []) {
  const first = await host();
  const guests = [];
  for (const each of [[], ...faults]) guests.push(await guestOf(first, each));
  for (const game of phones) game.gates = gates;
  press(first, 'start');
  await pass(5000);
  return [first, ...guests];
}

test('a gesture at an edge, or Escape, does not end a round, and the screen is kept on for a watcher', async () => {
  const [first, second] = await inFirstRound(20);
  for (const phase of ['start', 'cancel']) first.root.touch(phase, 0, { x: 3, y: 500 });
  first.root.key('back');
  await pass(100);
  expect([first.root.screen.isInFlight, first.root.screen.isWatched]).toEqual([true, false]);
  first.gates = 0;
  await pass(3000);
  expect(first.root.screen.isWatched).toBe(true);
  await leave(second);
  await pass(10_000);
  expect(first.root.screen.isWatched).toBe(false);
});

test('a player who is left alone sees the round that they were flying counted', async () => {
  const [first, second] = await inFirstRound(2);
  await leave(second);
  await pass(10_000);
  const { score } = first.root.screen.race.player;
  expect([score > 10, first.words]).toEqual([
    true,
    expect.arrayContaining(['Nobody in the room is answering', `${score} pts`]),
  ]);
});

test("a friend's bird that was let fall in a silence flies on when they are heard again", async () => {
  const [first, second] = await inFirstRound(20);
  const { listeners } = world.service;
  const listener = listeners.get('player 0');
  listeners.delete('player 0');
  await pass(5000);
  const [{ flight }] = first.root.screen.race.company;
  expect(flight.phase).toBe('landed');
  listeners.set('player 0', listener);
  await pass(1000);
  expect([flight.phase, second.root.screen.race.player.tick - flight.tick < 60]).toEqual(['flying', true]);
});

test('a phone that cannot hear does not keep the others checking the scores', async () => {
  const [first] = await inFirstRound(0, [['roomSilent']]);
  await pass(60_000, () => first.words.includes('Final standings'));
  expect(first.words).toContain('Final standings');
});

test('a press is not lost to a change of page, and after leaving the menu shares the last run again', async () => {
  const first = await host();
  const second = phone();
  second.tap();
  second.step(200);
  second.press('share');
  second.root.receive(linkOf(roomQuery(first.rooms.token)));
  await pass(2000);
  const back = second.positionOf('back');
  second.root.touch('start', 0, back);
  press(first, 'start');
  await pass(1500);
  second.root.touch('end', 0, back);
  await pass(600);
  press(second, 'leave');
  second.root.context.share();
  expect([second.screen, second.cards[1].query]).toEqual(['TitleScreen', second.cards[0].query]);
});

test('a lobby keeps the screen on, for a host alone and for both, but a room in trouble does not', async () => {
  const first = await host();
  const whenAlone = first.root.screen.isWatched;
  await guestOf(first);
  await guestOf(first, ['roomFull']);
  expect([whenAlone, ...phones.map(({ root }) => root.screen.isWatched)]).toEqual([true, true, true, false]);
});

test("Invite sends the room's card, though there is a run to share", async () => {
  const game = phone();
  game.tap();
  game.step(200);
  game.press('share');
  game.open('together');
  game.step(30);
  press(game, 'live');
  await pass(1000);
  press(game, 'invite');
  expect(game.cards.map(({ query }) => linkOf(query))).toMatchObject([
    { kind: 'challenge' },
    { kind: 'room', token: game.rooms.token },
  ]);
});

const matchOf = (game) => game.root.router.current.session.match;
const idsOf = (game) => matchOf(game).totals.map(({ flyer }) => flyer.id);
const finish = (games) => pass(120_000, () => games.every(({ words }) => words.includes('Final standings')));

test.each([[[]], [['roomLossy']]])('three phones with one save are three players (%j)', async (faults) => {
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
  const first = await host(faults);
  // These two come in the same frame, and draw the same random numbers.
  for (const twin of [phone([], { flyerId: 1 }), phone([], { flyerId: 1 })])
    twin.root.receive(linkOf(roomQuery(first.rooms.token)));
  await pass(8000);
  expect(phones.map((game) => matchOf(game).peers.size)).toEqual([2, 2, 2]);
  press(first, 'start');
  await finish(phones);
  expect(phones.map(({ words }) => words.find((word) => word.startsWith('No. ')))).toEqual(['No. 3', 'No. 2', 'No. 1']);
  expect(phones.map(idsOf)).toEqual(Array(3).fill(idsOf(first)));
});

test.each([0, 3300, 6000])('a twin who comes %i ms after the start takes nothing of a player', async (ms) => {
  const first = await host();
  const second = await guestOf(first);
  press(first, 'start');
  await pass(ms);
  phone([], { flyerId: 2 }).root.receive(linkOf(roomQuery(first.rooms.token)));
  await finish(phones);
  expect(idsOf(first).sort()).toEqual(phones.map((game) => matchOf(game).me.id).sort());
  if (ms > 4000) expect(matchOf(second).me.id).toBe(2);
});

test('a player whose game was killed comes back as themselves, though their last messages arrive late', async () => {
  const [first, second] = await inFirstRound(2);
  second.isHidden = true;
  const again = phone([], { player: 'player 1', flyerId: 2 });
  again.root.receive(linkOf(roomQuery(first.rooms.token)));
  await pass(400);
  for (const text of second.connection.sent.slice(-3)) {
    again.connection.client.deliver(text);
    await pass(260);
  }
  await finish([first, again]);
  expect([matchOf(again).me.id, idsOf(first).sort()]).toEqual([2, [1, 2]]);
});

test('with live races off there is no button, and a card calls nothing', async () => {
  OWNER.liveRaces = false;
  const game = phone();
  game.press('together');
  expect(buttonsOf(game)).toEqual(['back', 'flock', 'maker', 'name']);
  game.root.receive(linkOf(roomQuery('token')));
  await pass(500);
  expect([game.words.includes('Live races are not available here'), game.rooms.state]).toEqual([true, 'left']);
});
