import { vi } from 'vitest';
import { RoomClient } from '../../scripts/simulator/room-client';
import { RoomService } from '../../scripts/simulator/room-service';
import { Rooms } from '../../src/platform/rooms';
import { Dice } from '../../src/rules/dice';
import { BIRD_X, GATE_WIDTH, HITBOX_HALF, pixels } from '../../src/rules/field';

/** The simulator's room service on fake timers, which the test must have turned on. */
export function roomWorld(seed = 1) {
  const service = new RoomService();
  const dice = new Dice(seed, 0);
  const random = () => dice.roll(10_000) / 10_000;
  const problems = [];
  /** A launch of a player's game. `faults` may be changed while it runs. A `network` delays and loses broadcasts. */
  function connect(player, faults = [], network = undefined) {
    const sent = [];
    let delayMs: number | undefined;
    const client = new RoomClient({
      ask(name, request) {
        if (request.msg) sent.push(request.msg);
        return service.ask(player, name, request);
      },
      has: (fault) => faults.includes(fault),
      now: () => Date.now(),
      after: (ms, action) => setTimeout(action, delayMs ?? ms),
      random,
      problem: (text) => problems.push(text),
    });
    service.listeners.set(player, (msg) => {
      if (network && random() < network.loss) return;
      delayMs = network && network.leastMs + (network.mostMs - network.leastMs) * random();
      client.deliver(msg);
      delayMs = undefined;
    });
    const findManager = () => (faults.includes('noRooms') ? undefined.getGameServerManager() : client.manager);
    const watchers = [];
    const sight = { isInSight: true, watchSight: (watcher) => watchers.push(watcher) };
    function setSight(isInSight) {
      client[isInSight ? 'show' : 'hide']();
      sight.isInSight = isInSight;
      for (const watcher of watchers) watcher();
    }
    const rooms = new Rooms(findManager, sight, async () => !faults.includes('offline'));
    return { client, sent, sight, rooms, hide: () => setSight(false), show: () => setSight(true) };
  }
  return { service, random, problems, connect, pass: (ms) => vi.advanceTimersByTimeAsync(ms) };
}

/** Whether a thumb that means to pass `gates` gates of a live round would tap now. */
export function wantsFlap({ course, progress, y, tick, source, gates: passed }, gates) {
  const last = course.gate(passed - 1);
  const isInLast = last && last.x + GATE_WIDTH + HITBOX_HALF - BIRD_X > progress.distance;
  const { restY = y } = (isInLast ? last : course.gate(passed)) ?? {};
  return passed < gates && y > restY + pixels(55) && tick - source.flaps.at(-1) >= 9;
}
