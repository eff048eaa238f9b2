import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createGame } from '../../support/factory';
import { linkOf } from '../../support/query';
import { roomWorld, wantsFlap } from '../../support/rooms';

const FRAME_MS = 1000 / 30;
const FRAMES_A_TURN = 4;
let world = roomWorld();
let phones = [];

beforeEach(() => {
  vi.useFakeTimers();
  world = roomWorld();
  phones = [];
});
afterEach(() => vi.useRealTimers());

function phone(faults) {
  const { rooms } = world.connect(`player ${phones.length}`, faults);
  phones.push(createGame({ rooms, save: { flyerId: phones.length + 1 } }));
  return phones.at(-1);
}

/** The first phone passes no gate, and the second one. The network has its turn after every few frames. */
async function passUntil(isDone) {
  for (let passed = 0; passed < 60_000 && !isDone(); passed += FRAMES_A_TURN * FRAME_MS) {
    for (const [gates, game] of phones.entries())
      for (let frame = 0; frame < FRAMES_A_TURN; frame++) {
        const { isInFlight, race } = game.root.screen;
        if (isInFlight && wantsFlap(race.player, gates)) game.tap();
        game.step(1, FRAME_MS);
      }
    await world.pass(FRAMES_A_TURN * FRAME_MS);
  }
  expect(isDone()).toBe(true);
}

const untilSaid = (game, text) => passUntil(() => game.words.includes(text));
const press = (game, name) => game.tap(game.positionOf(name));
const heard = (game, ...names) => game.sounds.filter((name) => names.includes(name));

async function host() {
  const game = phone();
  game.press('together');
  game.step(10);
  game.press('live');
  expect(game.words).toContain('Entering the room');
  await untilSaid(game, 'Invite friends: up to 10 can fly');
  game.step(20);
  return game;
}

function guestOf(inviter, faults) {
  press(inviter, 'invite');
  const game = phone(faults);
  game.root.receive(linkOf(inviter.cards.at(-1).query));
  return game;
}

test('a lobby seats both friends, a round is counted in by three beeps, and the result is cheered once', async () => {
  const first = await host();
  const second = guestOf(first);
  for (const game of phones) await untilSaid(game, '3 rounds. The highest total wins');
  const seats = first.words.filter((text) => /^(\d|You)$/.test(text));
  expect(seats).toEqual(['1', 'You', '2']);

  press(first, 'start');
  await passUntil(() => second.root.screen.isInFlight);
  expect(heard(second, 'button')).toHaveLength(3);
  await untilSaid(second, 'Round 1/3   2 left');
  await untilSaid(second, 'Round 2/3');
  await untilSaid(second, 'Round 2/3   Get ready');

  for (const game of phones) await untilSaid(game, 'Final standings');
  for (const game of phones) game.step(10);
  expect(phones.map((game) => heard(game, 'win', 'medal'))).toEqual([['medal'], ['win']]);
});

test.each([
  ['roomFull', 'The room is full'],
  ['roomNeverAnswers', 'The room cannot be reached'],
])('a guest who met %s gets in by trying again', async (fault, message) => {
  const faults = [fault];
  const guest = guestOf(await host(), faults);
  await untilSaid(guest, message);
  faults.pop();
  guest.step(30);
  press(guest, 'retry');
  await untilSaid(guest, '3 rounds. The highest total wins');
});
