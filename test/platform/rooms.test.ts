import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { roomWorld } from '../support/rooms';

let world = roomWorld();

beforeEach(() => {
  vi.useFakeTimers();
  world = roomWorld();
});
afterEach(() => vi.useRealTimers());

function launch(faults = [], player = 'Ann') {
  const phone = world.connect(player, faults);
  const heard = [];
  return {
    ...phone,
    enter: (token) => phone.rooms.enter(token, (message) => heard.push(message)),
    async echoes() {
      heard.length = 0;
      phone.rooms.send('echo');
      await world.pass(300);
      return heard.includes('echo');
    },
  };
}

async function inRoom(faults = [], player = 'Ann', token = undefined) {
  const phone = launch(faults, player);
  phone.enter(token);
  await world.pass(1000);
  return phone;
}

const ORDERS = ['', 'roomClosesBeforeShow', 'roomClosesAfterShow', 'roomDropsUntold'];
const membersOf = () => [...world.service.rooms.values()].map(({ members }) => members);

test.each(ORDERS)("under '%s', a room comes back after a hide of any length, at any moment", async (order) => {
  for (const hiddenAt of [0, 20, 60, 100, 140, 1000])
    for (const awayMs of [10, 2000, 60_000]) {
      world = roomWorld();
      const phone = launch([order]);
      phone.enter();
      await world.pass(hiddenAt);
      for (let visit = 0; visit < 2; visit++) {
        phone.hide();
        await world.pass(awayMs);
        phone.show();
        await world.pass(2000);
        const rooms = [...world.service.rooms.keys()];
        expect([await phone.echoes(), rooms], `at ${hiddenAt} for ${awayMs}`).toEqual([true, [phone.rooms.token]]);
      }
    }
});

test('a room that is entered out of sight waits for the return', async () => {
  const { token } = (await inRoom()).rooms;
  const guest = launch([], 'Bo');
  guest.hide();
  guest.enter(token);
  await world.pass(20_000);
  expect(guest.rooms.state).toBe('joining');
  guest.show();
  await world.pass(1000);
  expect(await guest.echoes()).toBe(true);
});

test('with no network it does not log in, so trying again works once there is one', async () => {
  const faults = ['offline'];
  const phone = await inRoom(faults);
  expect(phone.rooms.state).toBe('failed');
  faults.pop();
  phone.rooms.rejoin();
  await world.pass(1000);
  expect(await phone.echoes()).toBe(true);
});

test('a dead socket is replaced after a missed heartbeat', async () => {
  const phone = await inRoom();
  phone.client.socket.die();
  await world.pass(46_000);
  expect(await phone.echoes()).toBe(true);
});

test('and sooner if broadcasts go unanswered, which are not then held against the new socket', async () => {
  const phone = await inRoom();
  phone.client.socket.die();
  const echoes = [];
  while (echoes.length < 70) echoes.push(await phone.echoes());
  expect(echoes.slice(35)).not.toContain(false);
});

test('only a restart helps after a refused login, or a socket that never closes', async () => {
  const refused = await inRoom(['roomUnreachable']);
  const unclosed = await inRoom(['roomNeverCloses'], 'Bo');
  unclosed.hide();
  unclosed.show();
  await world.pass(8000);
  expect([refused.rooms.state, unclosed.rooms.state]).toEqual(['stuck', 'stuck']);
});

test('a close that takes seconds is waited for', async () => {
  const faults = [];
  const phone = await inRoom(faults);
  faults.push('roomSlow');
  phone.rooms.rejoin();
  await world.pass(10);
  faults.pop();
  await world.pass(4000);
  expect(await phone.echoes()).toBe(true);
});

test.each(['Ann', 'Bo'])("the room of %s's killed game is left for a new one, and goes on", async (player) => {
  await inRoom([], 'Bo', (await inRoom()).rooms.token);
  const again = await inRoom([], player);
  expect([await again.echoes(), membersOf()]).toEqual([true, [[player === 'Ann' ? 'Bo' : 'Ann'], [player]]]);
});

test("a killed game's own room is come back to by its card", async () => {
  const again = await inRoom([], 'Ann', (await inRoom()).rooms.token);
  expect(await again.echoes()).toBe(true);
});

test('a member who lost their seat while away takes another', async () => {
  const guest = await inRoom([], 'Bo', (await inRoom()).rooms.token);
  guest.hide();
  membersOf()[0].pop();
  guest.show();
  await world.pass(1000);
  expect(await guest.echoes()).toBe(true);
});

test('leaving just after a return gives up the seat', async () => {
  const phone = await inRoom();
  phone.hide();
  await world.pass(10_000);
  phone.show();
  phone.rooms.leave();
  await world.pass(2000);
  expect([membersOf(), phone.client.socket.isLoggedIn]).toEqual([[], false]);
});
