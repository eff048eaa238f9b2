import { expect } from 'vitest';
import { DEVICES } from '../../scripts/simulator/devices';
import { callsOf, linesOn } from './lab';

export const LIVE_DEVICE = { ...DEVICES.small, pixelRatio: 1 };
/** About one broadcast's time, so that neither phone gets far ahead. */
const TURN_FRAMES = 15;
const IN_THE_CHAT_MS = 60_000;

export async function until(phones, line, eachTurn = async () => {}) {
  const allShow = async () =>
    (await Promise.all(phones.map(linesOn))).every((lines) => lines.some((each) => each.includes(line)));
  for (let turns = 0; !(await allShow()); turns++) {
    expect(turns, `waiting for "${line}"`).toBeLessThan(240);
    await eachTurn(turns);
    for (const phone of phones) await phone.step(TURN_FRAMES);
  }
}

/** Ann makes a room and sends its card. Returns her phone, and the way in by that card. */
export async function invite(lab, options = {}) {
  const host = await lab.phone({ player: 'Ann', device: LIVE_DEVICE, ...options });
  await host.press('Together');
  expect(await callsOf(host, 'getGameServerManager')).toBe(0);
  await host.step(10);
  await host.press('Live race');
  await until([host], 'Invite friends');
  await host.press('Invite');
  return { host, entrance: await lab.ask('entranceOf', (await host.host()).cards.at(-1)) };
}

/** Ann stays a minute in the chat, Bo comes before she is back, and they fly a match to the same standings. */
export async function matchAfterChat(lab) {
  const { host: a, entrance } = await invite(lab, { faults: ['roomClosesAfterShow'] });
  await a.happen({ type: 'hide' });
  await a.wait(IN_THE_CHAT_MS);
  const b = await lab.phone({ player: 'Bo', device: LIVE_DEVICE, entrance });
  await until([b], 'Waiting for your friend');
  await a.happen({ type: 'show' });

  const both = [a, b];
  await until(both, 'The highest total wins');
  for (const phone of both) expect((await phone.report()).counts.wakeLocks).toBe(1);
  await b.press('Start');
  await until(both, 'keep tapping');
  // Only Ann flaps, so she gets further.
  await until(both, 'Final standings', (turn) => turn % 2 === 0 && a.tap());
  const [ours, theirs] = await Promise.all(both.map(linesOn));
  const table = (lines) => lines.slice(lines.indexOf('Final standings')).slice(0, 7);
  expect(table(ours)).toEqual(table(theirs));
  expect([ours, theirs]).toEqual([expect.arrayContaining(['No. 1']), expect.arrayContaining(['No. 2'])]);
  return both;
}
