import sharp from 'sharp';
import { chinaDay, weekOf } from '../../src/formats/calendar';
import { capsuleOf, DEVICES, type DeviceName, type Shape } from '../simulator/devices';
import type { Lab } from '../simulator/driver/lab';
import { type PhoneOptions, TEST_DATE, type TestPhone } from '../simulator/driver/test-phone';
import { SCENES, type SceneName } from '../simulator/scenes';

const TEST_DAY = chinaDay(TEST_DATE);

/** A player some way in, so that every screen has something to show. */
export const SAVE = {
  version: 1,
  best: { classic: 27, seasons: 58, daily: 41 },
  periods: { classic: { [weekOf(TEST_DAY)]: 19 }, daily: { [TEST_DAY - 1]: 41, [TEST_DAY]: 23 } },
  totals: { flights: 86, gates: 412, flaps: 1530, ticks: 61_000, perfects: 74, nearMisses: 31, feathers: 22 },
  peaks: { journeyGates: 31, perfectStreak: 4 },
  seals: { 0: 7, 1: 3 },
  settings: { rankings: true },
};

/** How many frames each scene runs for before its picture. A scene in flight has no pilot, so its time is short. */
const framesFor = (query: string): number =>
  query.includes('screen=result')
    ? 135
    : query.includes('screen=replay')
      ? 330
      : query.includes('screen=play')
        ? 13
        : 30;

/** Launches a development build from a card with this query, and runs it until the screen has settled. */
export async function openQuery(lab: Lab, query: string, options: PhoneOptions): Promise<TestPhone> {
  const entrance = await lab.ask('entranceOf', { target: 'chat', query, hasTicket: false });
  return lab.phone({ entrance, save: SAVE, hasConsented: true, launchFrames: framesFor(query), ...options });
}

/** The phone's picture. If the game has had a problem, this throws, with `label` in the message. */
export async function pictureOf(phone: TestPhone, label: string): Promise<Buffer> {
  const picture = await phone.screenshot();
  const { problems, realtimeLog } = await phone.report();
  if (problems.length + realtimeLog.length > 0)
    throw new Error(`${label}: ${[...problems, ...realtimeLog].join('\n')}`);
  return picture;
}

/** Opens a screen of a development build, and returns its picture. */
export async function shoot(lab: Lab, scene: SceneName, device: DeviceName, language: string): Promise<Buffer> {
  await lab.ask('setFriends', await lab.ask('madeUpFriends', 12, TEST_DATE));
  return pictureOf(await openQuery(lab, SCENES[scene](), { device, language }), `${scene} on ${device}`);
}

function intrusions(shape: Shape, width: number, height: number): Buffer {
  const capsule = capsuleOf(shape);
  const middle = shape.width / 2;
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${shape.width} ${shape.height}">
    <rect x="${capsule.left}" y="${capsule.top}" width="87" height="32" rx="16" fill-opacity=".2" stroke="#fff" stroke-opacity=".4"/>
    <path d="M${capsule.left + 16} ${capsule.top + 16}h.1m7 0h.1m7 0h.1m35 0h.1" stroke="#fff" stroke-width="4.5" stroke-linecap="round"/>
    <circle cx="${capsule.left + 65.2}" cy="${capsule.top + 16}" r="7.5" fill="none" stroke="#fff" stroke-width="2"/>
    ${shape.insetTop > 40 ? `<rect x="${middle - 60}" y="11" width="120" height="34" rx="17"/>` : ''}
    ${shape.insetBottom > 0 ? `<rect x="${middle - 65}" y="${shape.height - 10}" width="130" height="4" rx="2" fill="#fff"/>` : ''}
  </svg>`);
}

/** A picture at a height, with the device's capsule, notch and home bar drawn over it. */
export function framed(picture: Buffer, device: DeviceName, height: number): Promise<Buffer> {
  const shape = DEVICES[device];
  const width = Math.round((height * shape.width) / shape.height);
  return sharp(picture)
    .resize(width, height, { fit: 'fill' })
    .composite([{ input: intrusions(shape, width, height) }])
    .png()
    .toBuffer();
}
