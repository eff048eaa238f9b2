import { Dice } from '../../../../src/rules/dice';
import { RoomClient } from '../../room-client';
import type { Host } from '../host';

export function addRooms(host: Host): void {
  const { clock, wx } = host;
  const dice = new Dice(1, 0);
  const client = new RoomClient({
    ask: (name, request) => clock.track(host.page.askRooms(name, request)),
    has: (fault) => wx.has(fault),
    now: () => clock.now(),
    after: (ms, action) => void clock.after(ms, action),
    random: () => dice.roll(1000) / 1000,
    problem: (text) => host.problem(text),
  });
  wx.sync('getGameServerManager', () => client.manager);
  wx.async('getNetworkType', () => ({ networkType: wx.has('offline') ? 'none' : 'wifi' }) as const);
  host.on('broadcast', ({ msg }) => client.deliver(msg));
  host.on('hide', () => client.hide());
  host.on('show', () => client.show());
  // What a minimised PC does to a socket is not known, so it is taken to be the worst.
  host.on('minimise', () => client.hide());
  host.on('unminimise', () => client.show());
}
