import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FLYER_COLOURS } from '../../../src/friends/names';
import { descendants } from '../../support/factory';
import { press, roomOfPhones, sessionOf } from './phones';

const POOR_NETWORK = { leastMs: 100, mostMs: 400, loss: 0.1 };
/** Half of a friend's usual strength. */
const FAINTEST = 0.22;

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const alphaOf = (node) => (node ? node.alpha * Number(node.visible) * alphaOf(node.parent) : 1);
const markerOf = (game, name) =>
  descendants(game.root.screen).find((node) => node.constructor.name === 'EdgeMarker' && node.friend.name === name);
const nameOf = (game) => sessionOf(game).appearanceOf(sessionOf(game).match.me).name;

/** Where a friend's bird and their marker are drawn, each only if it can be seen. */
function sightOf(game, name) {
  const { company } = game.root.world.race;
  const bird = game.root.world.birds.children[company.findIndex((friend) => friend.name === name)];
  return [bird, markerOf(game, name)].map((node) =>
    node && alphaOf(node) >= FAINTEST && node.x > 0 && node.x < 750 ? { x: node.x, y: node.y } : undefined,
  );
}

/** The shortest way from where a friend was seen to where they are. */
const jumpBetween = (before, now) =>
  Math.min(...before.flatMap((from) => now.map((to) => Math.hypot(to.x - from.x, to.y - from.y))));

/** Follows every friend on every phone, from the countdown through 15 s of a round that all fly. */
async function measure(count, seed, network) {
  const { phones, pass, join } = roomOfPhones({ seed, network });
  while (phones.length < count) await join();
  press(phones[0], 'start');
  await pass(3000);
  const last = new Map();
  const seen = { frames: 0, unseen: 0, inPlace: 0, largestJump: 0 };
  await pass(16_000, () => {
    for (const game of phones)
      for (const friend of phones.filter((other) => other !== game)) {
        const [bird, marker] = sightOf(game, nameOf(friend));
        const now = [bird, marker].filter(Boolean);
        const pair = `${nameOf(game)} sees ${nameOf(friend)}`;
        if (now.length > 0 && last.get(pair)?.length > 0)
          seen.largestJump = Math.max(seen.largestJump, jumpBetween(last.get(pair), now));
        last.set(pair, now);
        if (!sessionOf(friend).isFlying) continue;
        seen.frames++;
        if (bird) seen.inPlace++;
        if (now.length === 0) seen.unseen++;
      }
  });
  expect(phones.map((game) => sessionOf(game).isFlying)).not.toContain(false);
  return seen;
}

test.each([
  [2, 1],
  [2, 2],
  [3, 3],
  [4, 4],
])('on a poor network, each of %i friends is seen in every frame, and never jumps (seed %i)', async (count, seed) => {
  const { unseen, largestJump } = await measure(count, seed, POOR_NETWORK);
  expect(unseen).toBe(0);
  expect(largestJump).toBeLessThan(60);
});

test('on a good network a friend flies in from the edge, and stays in place', async () => {
  const { frames, unseen, inPlace, largestJump } = await measure(2, 1);
  expect(unseen).toBe(0);
  expect(inPlace / frames).toBeGreaterThan(0.9);
  expect(largestJump).toBeLessThan(60);
});

test('a friend who is first heard after take-off has a marker, in their colour, until they fall', async () => {
  const { world, pass, join } = roomOfPhones();
  const [first] = [await join(), await join()];
  const listener = world.service.listeners.get('player 0');
  press(first, 'start');
  await pass(2000);
  world.service.listeners.delete('player 0');
  const late = await join();
  await pass(700);
  world.service.listeners.set('player 0', listener);
  await pass(2000);
  const marker = markerOf(first, nameOf(late));
  expect([first.root.screen.race.company.length, alphaOf(marker)]).toEqual([1, 1]);
  expect(marker.children.map(({ tint }) => tint)).toContain(FLYER_COLOURS[2]);
  late.gates = 0;
  await pass(3000);
  expect(alphaOf(marker)).toBe(0);
});
