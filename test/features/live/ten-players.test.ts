import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LiveSession } from '../../../src/features/live/session';
import { roomWorld, wantsFlap } from '../../support/rooms';

const FRAME_MS = 50;
const FINAL_STEP = 4;

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A phone with no screen: what `live-routes.ts` does each frame, and a thumb. */
function playerIn(world, id, token, gates) {
  const { hide, show, rooms, sent } = world.connect(`player ${id}`, ['roomLossy']);
  const player = {
    id,
    rooms,
    sent,
    isHidden: false,
    hasVanished: false,
    session: undefined,
    awayMs: 0,
    flown: new Map(),
  };
  rooms.enter(token, (text) => player.session?.hear(text));
  player.hide = () => {
    player.isHidden = true;
    player.session?.giveUpRound();
    hide();
  };
  player.show = () => {
    player.isHidden = false;
    show();
  };
  player.frame = () => {
    player.awayMs += FRAME_MS;
    if (player.isHidden) return;
    const ms = player.awayMs;
    player.awayMs = 0;
    if (rooms.state === 'open')
      player.session ??= new LiveSession(
        { id, bird: id % 8 },
        rooms.token,
        !token,
        (text) => rooms.send(text),
        () => ({}),
      );
    const { session } = player;
    if (!session) return;
    if (session.isFlying && wantsFlap(session.race.player, gates)) session.race.tap(0);
    session.race.advance(ms);
    if (session.update(ms)) player.flown.set(session.match.round, session.race.player);
  };
  return player;
}

async function run(world, players, ms, until = () => false) {
  for (let passed = 0; passed < ms && !until(); passed += FRAME_MS) {
    for (const player of players) player.frame();
    await world.pass(FRAME_MS);
  }
}

async function gather(world, count) {
  const players = [playerIn(world, 1, undefined, 3)];
  await run(world, players, 1000);
  for (let id = 2; id <= count; id++)
    players.push(playerIn(world, id, players[0].rooms.token, 1 + Math.floor(5 * world.random())));
  await run(world, players, 3000);
  return players;
}

const totalsOf = ({ session }) => session.match.totals.map(({ flyer, score }) => [flyer.id, score]);
const ownTotal = ({ flown }) => [...flown.values()].reduce((sum, { score }) => sum + score, 0);

test.each([1, 2, 3, 4])(
  'ten players on a bad network, some hiding and some vanishing, end with the same standings (seed %i)',
  async (seed) => {
    const world = roomWorld(seed);
    const players = await gather(world, 10);
    const [host, , , vanisher, ...others] = players;
    const at = (earliest, span, act) => setTimeout(act, earliest + span * world.random());
    // The host vanishes in even matches, and in odd ones only hides.
    const gone = seed % 2 ? [vanisher] : [vanisher, host];
    for (const player of gone) at(5000, 24_000, player.hide);
    for (const player of [...others.slice(0, 3), ...(seed % 2 ? [host] : [])]) {
      at(1000, 28_000, () => {
        player.hide();
        at(1000, 12_000, player.show);
      });
    }
    const stayers = players.filter((player) => !gone.includes(player));
    players[seed].session.match.start();
    await run(world, players, 30_000);
    await run(world, players, 80_000, () =>
      stayers.every(({ session, isHidden }) => !isHidden && session.match.step === FINAL_STEP),
    );
    await run(world, players, 5000);

    const standings = totalsOf(stayers[0]);
    expect(standings).toHaveLength(10);
    for (const player of stayers) {
      const { match } = player.session;
      expect([match.step, match.isAgreed, match.canStart, totalsOf(player)]).toEqual([
        FINAL_STEP,
        true,
        true,
        standings,
      ]);
      expect(standings).toContainEqual([player.id, ownTotal(player)]);
    }
    expect(others.slice(3).map(({ flown }) => flown.size)).toEqual([3, 3, 3]);
    expect(Math.max(...players.flatMap(({ sent }) => sent.map((text) => text.length)))).toBeLessThan(200);
    expect(world.problems).toEqual([]);
  },
);

test('birds take off within a delay of each other, and a latecomer watches one round and flies the next', async () => {
  const world = roomWorld();
  const players = await gather(world, 3);
  players[0].session.match.start();
  await run(world, players, 6000);
  const ticks = players.map(({ flown }) => flown.get(0).tick);
  expect(Math.max(...ticks) - Math.min(...ticks)).toBeLessThan(36);
  const { race } = players[0].session;
  expect(race.company.map(({ flight }) => flight.tick > 30 && flight.tick < Math.max(...ticks))).toEqual([true, true]);

  const late = playerIn(world, 4, players[0].rooms.token, 2);
  players.push(late);
  await run(world, players, 2000);
  expect([late.flown.size, late.session.race.watched === late.session.race.player]).toEqual([0, false]);
  await run(world, players, 90_000, () => late.session.match.step === FINAL_STEP);
  expect([...late.flown.keys()]).toEqual([1, 2]);
});

test('a phone that hears nobody says so, and does not hurry the others', async () => {
  const world = roomWorld();
  const players = await gather(world, 3);
  players[0].session.match.start();
  await run(world, players, 2000);
  world.service.listeners.delete('player 3');
  await run(world, players, 10_000);
  expect(players[2].session.isSilent).toBe(true);
  await run(world, players, 90_000, () => players[0].session.match.step === FINAL_STEP);
  expect([players[0].flown.size, players[0].session.match.step, players[2].session.match.step]).toEqual([
    3,
    FINAL_STEP,
    1,
  ]);
});
