import { flightOf } from '../fairness/sample-run';
import { seededRandom } from '../lib/random';
import { DEVICES, type DeviceName } from '../simulator/devices';
import type { Lab } from '../simulator/driver/lab';
import { TEST_DATE, type TestPhone } from '../simulator/driver/test-phone';
import { FAULTS, type Fault } from '../simulator/faults';
import { type Happening, PLAIN_HAPPENINGS, type PlainHappening } from '../simulator/protocol';
import { sampleCards } from './cards';

/** With these the game rightly cannot play, or a run cannot be tapped in frame by frame; tests of their own cover them. */
const FATAL: readonly Fault[] = [
  'noWebGl',
  'drawThrows',
  'imageFailsAlways',
  'imageSilent',
  'imageSlow',
  'slowDraws',
  'bufferDropped',
  'unevenFrames',
  'nanosecondTimer',
];
const SURVIVABLE = (Object.keys(FAULTS) as Fault[]).filter((fault) => !FATAL.includes(fault));
const EVENTS = Object.keys(PLAIN_HAPPENINGS) as PlainHappening[];
const DEVICE_NAMES = Object.keys(DEVICES) as DeviceName[];
const STORED_BEST = 7;

type Act = (phone: TestPhone) => Promise<unknown>;

function actsOf(lab: Lab, random: () => number, pick: <T>(items: readonly T[]) => T): Act[] {
  const touch = (phone: TestPhone): Happening => ({
    type: 'touch',
    phase: pick(['Start', 'Move', 'End', 'Cancel'] as const),
    id: pick([0, 1, 2]),
    x: random() * phone.shape.width,
    y: random() * phone.shape.height,
  });
  const pressSomething: Act = async (phone) => {
    const marks = (await phone.screen()).filter(({ name, kind }) => name.startsWith('icon/') || kind !== 'frame');
    const mark = marks.length > 0 ? pick(marks) : undefined;
    if (mark) await phone.happen(...phone.tapAt((mark.left + mark.right) / 2, (mark.top + mark.bottom) / 2));
  };
  const drag: Act = async (phone) => {
    for (const phase of ['Start', 'Move', 'Move', 'End'] as const)
      await phone.happen({ ...touch(phone), phase, id: 0 } as Happening);
  };
  const cards = sampleCards();
  const openLink: Act = async (phone) => {
    const link = pick(cards);
    const query = pick([link, link, link.slice(0, Math.floor(random() * link.length)), 'f=%7B']);
    await phone.happen(
      { type: 'hide' },
      { type: 'show', entrance: await lab.ask('entranceOf', { target: 'chat', query, hasTicket: query === 'g=1' }) },
    );
  };
  return [
    ...Array<Act>(6).fill(pressSomething),
    ...Array<Act>(3).fill((phone) => phone.tap()),
    ...Array<Act>(2).fill((phone) => phone.happen(touch(phone), touch(phone))),
    ...Array<Act>(2).fill((phone) => phone.happen({ type: 'show' }, { type: 'restoreContext' })),
    ...Array<Act>(2).fill((phone) => phone.happen({ type: pick(EVENTS) })),
    ...Array<Act>(2).fill((phone) => phone.answer(random() < 0.7)),
    drag,
    openLink,
    (phone) => phone.happen({ type: 'wheel', x: 0, y: 0, deltaX: random() * 800 - 400, deltaY: random() * 800 - 400 }),
    (phone) => phone.step(70),
    (phone) => phone.happen({ type: 'resize', shape: DEVICES[pick(DEVICE_NAMES)] }),
    (phone) => phone.happen({ type: 'key', phase: pick(['Down', 'Up'] as const), code: 'Space' }),
    (phone) =>
      phone.happen(
        random() < 0.5 ? { type: 'stall', ms: random() * 3000 } : { type: 'setDate', byMs: (random() - 0.5) * 2e9 },
      ),
    (phone) => phone.happen({ type: 'menuShare', target: pick(['chat', 'moments'] as const) }),
    (phone) =>
      phone.happen({
        type: 'troubles',
        troubles: { faults: SURVIVABLE.filter((fault) => fault !== 'oldLibrary' && random() < 0.15) },
      }),
  ];
}

/** From wherever the monkey left it, a player must be able to get home and score. */
async function checkPlayable(phone: TestPhone): Promise<string[]> {
  await phone.happen(
    { type: 'troubles', troubles: {} },
    { type: 'restoreContext' },
    { type: 'show' },
    { type: 'unminimise' },
  );
  for (let tries = 0; tries < 12; tries++) {
    while ((await phone.host()).dialogs.length > 0) await phone.answer(false);
    await phone.step(200);
    const names = (await phone.screen()).map(({ name }) => name);
    const wayHome = ['icon/home', 'icon/back'].find((name) => names.includes(name));
    if (wayHome) {
      await phone.press(wayHome);
    } else if (names.includes('logo/branch')) {
      const run = flightOf('classic', 9, 2);
      await phone.play(run);
      return (await phone.text()).split('\n').includes(String(run.score))
        ? []
        : ['A run after the monkey did not score.'];
    }
  }
  return [`There was no way home from: ${await phone.text()}`];
}

/** Does random things to a launch of the package, and returns what went wrong. The same seed does the same things. */
export async function runMonkey(lab: Lab, seed: number, acts: number): Promise<string[]> {
  const random = seededRandom(seed);
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)] as T;
  await lab.ask('reset');
  await lab.ask('setFriends', await lab.ask('madeUpFriends', 30, TEST_DATE));
  const faults = SURVIVABLE.filter(() => random() < 0.2);
  const save = { version: 1, best: { classic: STORED_BEST } };
  const phone = await lab.phone({
    device: pick(DEVICE_NAMES),
    language: pick(['en', 'zh_CN']),
    faults,
    save,
    launchFrames: 40,
  });
  await phone.setSeed(seed);

  const choices = actsOf(lab, random, pick);
  for (let done = 0; done < acts; done++) {
    await pick(choices)(phone);
    await phone.step(Math.floor(random() * 20), { frameMs: pick([1000 / 30, 1000 / 60, 1000 / 120]) });
  }
  const failures = await checkPlayable(phone);
  const { best } = (await phone.stored()) as typeof save;
  if (best.classic < STORED_BEST) failures.push(`The stored best fell to ${best.classic}.`);
  const { problems, realtimeLog } = await phone.report();
  return [...failures, ...problems, ...realtimeLog.filter((entry) => !entry.includes('simulated stray error'))];
}
