import { expect, test } from 'vitest';
import { DEVICES } from '../../scripts/simulator/devices';
import { expectNoProblems, useLab } from '../support/lab';
import { invite, LIVE_DEVICE, matchAfterChat, until } from '../support/live-match';

const lab = useLab();

test('after a minute in the chat, two phones fly three rounds, agree on the standings, rematch and leave', async () => {
  const both = await matchAfterChat(lab());
  const [a] = both;
  await a.press('Rematch');
  await until(both, 'Round 1/3');
  const draws = async () => (await a.report()).counts.draws;
  const before = await draws();
  await a.step(10);
  expect((await draws()) - before).toBe(10);
  for (const phone of both) await phone.press('icon/back');
  await until(both, 'Leave the room?');
  for (const phone of both) {
    await phone.step(30);
    await phone.press('icon/home');
  }
  await until(both, 'Together');
  await Promise.all(both.map(expectNoProblems));
});

test.each([
  ['hide', 'show', LIVE_DEVICE],
  ['minimise', 'unminimise', DEVICES.pc],
])('a guest who is sent a %s while loading gets in after the %s', async (away, back, device) => {
  const { host, entrance } = await invite(lab());
  const guest = await lab().phone({ player: 'Bo', device, entrance, launchFrames: 0 });
  await guest.happen({ type: away });
  await guest.wait(10_000);
  await guest.happen({ type: back });
  await until([host, guest], 'The highest total wins');
  await expectNoProblems(guest);
});

test('a guest with no network gets in by trying again once there is one', async () => {
  const { host, entrance } = await invite(lab());
  const guest = await lab().phone({ player: 'Bo', device: LIVE_DEVICE, entrance, faults: ['offline'] });
  await until([guest], 'The room cannot be reached');
  await guest.happen({ type: 'troubles', troubles: {} });
  await guest.press('icon/replay');
  await until([host, guest], 'The highest total wins');
});

test.each(['missing', 'failing'])('a room is made with wx.getNetworkType %s', async (trouble) => {
  const { host } = await invite(lab(), { [trouble]: ['getNetworkType'] });
  await expectNoProblems(host);
});
