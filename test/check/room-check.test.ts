import { afterEach, expect, test, vi } from 'vitest';
import { RoomProbe } from '../../check/checks/room';
import { roomWorld } from '../support/rooms';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** The check's probe on a host that has nothing but rooms, hides and shows. */
function probeUnder(fault) {
  vi.useFakeTimers();
  const world = roomWorld();
  const { client } = world.connect('tester', [fault]);
  const events = {};
  vi.stubGlobal('wx', {
    getGameServerManager: fault === 'noRooms' ? undefined : () => client.manager,
    onHide: (listener) => Object.assign(events, { hide: listener }),
    onShow: (listener) => Object.assign(events, { show: listener }),
  });
  async function happen(type) {
    client[type]();
    events[type]();
    await world.pass(10_000);
  }
  return { world, happen, probe: new RoomProbe() };
}

test.each([
  ['', 'pass', /^echo 80 ms, rejoined 80 ms/],
  ['roomLossy', 'pass', /^echo \d+ ms/],
  ['roomLeftOver', 'pass', /^echo/],
  ['roomSilent', 'fail', /^no echo$/],
  ['roomNeverAnswers', 'fail', /^no room was made: failed$/],
  ['roomCannotBeLeft', 'fail', /^no new room after leaving$/],
  ['noRooms', 'skip', /^no service$/],
])("under the fault '%s', the phone check's room is a %s", async (fault, verdict, detail) => {
  const { world, probe } = probeUnder(fault);
  const outcome = probe.liveRoom();
  await world.pass(15_000);
  expect(await outcome).toEqual({ verdict, detail: expect.stringMatching(detail) });
  expect((await probe.afterVisit()).verdict).toBe('skip');
  await world.pass(5000);
  expect([world.problems, world.service.rooms.size]).toEqual([[], fault === 'roomCannotBeLeft' ? 1 : 0]);
});

test.each([
  ['roomClosesAfterShow', 'pass', /^away 10 s, back in \d+ ms$/],
  ['roomDiesWithHost', 'fail', /^away 10 s, then gone$/],
])("under the fault '%s', its return from another app is a %s", async (fault, verdict, detail) => {
  const { world, probe, happen } = probeUnder(fault);
  void probe.liveRoom();
  await world.pass(5000);
  await happen('hide');
  await happen('show');
  expect(await probe.afterVisit()).toEqual({ verdict, detail: expect.stringMatching(detail) });
});
