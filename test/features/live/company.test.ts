import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { messageFromText, NOT_FLYING } from '../../../src/features/live/message';
import { buttonsOf, press, roomOfPhones, sessionOf } from './phones';

let room = roomOfPhones();

beforeEach(() => {
  vi.useFakeTimers();
  room = roomOfPhones();
});
afterEach(() => vi.useRealTimers());

async function untilSaid(game, text, ms = 30_000) {
  await room.pass(ms, () => game.words.includes(text));
  expect(game.words).toContain(text);
}

/** A round that has just begun, with a phone for each number of gates. */
async function inRound(...gates) {
  for (const count of gates) await room.join(count);
  press(room.phones[0], 'start');
  await room.pass(4500);
  return room.phones;
}

const nameOf = (game) => sessionOf(game).appearanceOf(sessionOf(game).match.me).name;
const hasLeft = (game) => game.words.filter((text) => text.endsWith('has left'));

test('the fallen fly on beside a friend, unscored, unsent and unsaved, until the standings and the countdown', async () => {
  const [fallen, friend] = await inRound(0, 6);
  await untilSaid(fallen, 'Tap to fly on, unscored');
  const { score } = sessionOf(fallen).race.player;
  const { waits } = sessionOf(fallen).match.ledger.logOf(0, 1);
  const save = JSON.stringify(fallen.root.services.profile.save);
  fallen.connection.sent.length = 0;
  fallen.gates = 20;
  fallen.tap();
  await room.pass(5000);
  const { race, isInFlight } = fallen.root.screen;
  expect([isInFlight, race.player.gates > 1]).toEqual([true, true]);
  expect(Math.abs(race.company[0].flight.tick - race.player.tick)).toBeLessThan(45);
  expect(fallen.words).toEqual(
    expect.arrayContaining(['Not scored   1 still flying', `You scored ${score} pts this round`]),
  );
  const sent = fallen.connection.sent.map(messageFromText).map(({ flown, logs }) => `${flown} ${logs[0].waits}`);
  expect(new Set(sent)).toEqual(new Set([`${NOT_FLYING} ${waits}`]));

  await untilSaid(fallen, 'Round 2/3');
  expect([race.player.phase, fallen.root.screen.isInFlight]).toEqual(['flying', false]);
  await untilSaid(friend, `${score} pts`, 500);
  fallen.tap();
  await untilSaid(fallen, `${score} pts`, 100);
  await untilSaid(fallen, 'Round 2/3   Get ready');
  await untilSaid(fallen, 'Round 2/3   2 left');
  expect(JSON.stringify(fallen.root.services.profile.save)).toBe(save);
});

test('a thumb that taps on through a crash starts nothing, and after flying on the player watches again', async () => {
  const [fallen] = await inRound(0, 20);
  await room.pass(2000, () => sessionOf(fallen).race.player.phase === 'landed');
  await room.pass(300);
  fallen.tap();
  await room.pass(100);
  expect(fallen.root.screen.isInFlight).toBe(false);
  await untilSaid(fallen, 'Tap to fly on, unscored');
  fallen.tap();
  await untilSaid(fallen, 'Not scored   1 still flying');
  await untilSaid(fallen, 'Tap to fly on, unscored');
  const { watched, company } = fallen.root.screen.race;
  expect([watched === company[0].flight, watched.phase]).toEqual([true, 'flying']);
});

test('a host warms up, sees a friend arrive, and can invite and start in mid-air', async () => {
  const host = await room.join();
  expect(host.words).toContain('Tap to warm up');
  host.tap();
  await untilSaid(host, 'Warm-up, not scored   1 in the room');
  expect(buttonsOf(host)).toEqual(['back', 'invite']);
  const guest = await room.join();
  expect(host.words).toContain(`${nameOf(guest)} is here`);
  expect([host.root.screen.isInFlight, buttonsOf(host)]).toEqual([true, ['back', 'invite', 'start']]);
  guest.tap();
  press(host, 'start');
  for (const game of room.phones) await untilSaid(game, 'Round 1/3   Get ready');
  expect([host.root.screen.isInFlight, sessionOf(guest).match.ledger.logsOf(0)]).toEqual([false, []]);
});

test('going to the chat ends a warm-up, and the host comes back to the lobby', async () => {
  const host = await room.join();
  host.tap();
  await room.pass(500);
  host.root.suspend();
  await untilSaid(host, 'Invite friends: up to 10 can fly', 100);
});

test.each([
  ['The corner', (game) => press(game, 'back')],
  ['Escape', (game) => game.root.key('back')],
])('%s asks before leaving while the round goes on, and a double tap does not answer', async (_, ask) => {
  const [first] = await inRound(20, 20);
  ask(first);
  await room.pass(150);
  ask(first);
  press(first, 'leave');
  await room.pass(2000);
  expect([first.words.includes('Leave the room?'), first.root.screen.isInFlight]).toEqual([true, true]);
  press(first, 'stay');
  await untilSaid(first, 'Round 1/3   2 left', 200);
  ask(first);
  await room.pass(600);
  press(first, 'leave');
  expect([first.screen, first.connection.rooms.state]).toEqual(['TitleScreen', 'left']);
});

test('a lobby asks only when friends are in it, and an unanswered question goes away', async () => {
  const [host] = [await room.join(), await room.join()];
  press(host, 'back');
  await untilSaid(host, 'Leave the room?', 200);
  await untilSaid(host, '3 rounds. The highest total wins', 7000);
  room.phones[1].root.router.back();
  await untilSaid(host, 'Tap to warm up');
  press(host, 'back');
  expect(host.screen).toBe('TitleScreen');
});

test('friends who leave are named one after the other, even to a player in flight', async () => {
  const [first, ...others] = await inRound(20, 20, 20);
  const names = others.map(nameOf);
  for (const game of others) {
    game.root.router.back();
    await room.pass(500);
  }
  for (const name of names) await untilSaid(first, `${name} has left`, 5000);
  expect(first.root.screen.isInFlight).toBe(true);
});

test('a phone that loses touch does not say that its friends have left', async () => {
  const [first] = [await room.join(), await room.join()];
  const { listeners } = room.world.service;
  const listener = listeners.get('player 0');
  listeners.delete('player 0');
  await room.pass(5500, () => hasLeft(first).length > 0);
  listeners.set('player 0', listener);
  await room.pass(2000, () => hasLeft(first).length > 0);
  expect(hasLeft(first)).toEqual([]);
});
