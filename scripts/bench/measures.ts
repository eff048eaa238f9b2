import { build } from 'esbuild';
import type { Mode } from '../../src/rules/modes';
import type { Run } from '../../src/rules/run';
import { SeededCourse } from '../../src/rules/seeded-course';
import { flightOf } from '../fairness/sample-run';
import { findWay } from '../fairness/search';
import { ROOT } from '../lib/paths.mjs';
import { median, percentile, sum } from '../lib/statistics';
import type { Shape } from '../simulator/devices';
import { allocatedDuring, heapInUse, INSPECTABLE_PHONE, totalOf } from '../simulator/driver/heap';
import type { Lab } from '../simulator/driver/lab';
import { TEST_DATE, type TestPhone } from '../simulator/driver/test-phone';
import type { Quad } from '../simulator/protocol';
import { type Stretch, tickOfGate } from './flights';

const WARM_UP_FRAMES = 4000;

interface SpriteCounts {
  readonly sprites: number;
  /** Those that differ from the frame before. */
  readonly moving: number;
  /** Those that are off the screen. */
  readonly unseen: number;
  /** The area of their boxes on the screen, in screens. */
  readonly screens: number;
}

/** Each sprite's box within the window, in screens. */
const areasOf = (quads: readonly Quad[], { width, height }: Shape): number[] =>
  quads.map(
    ({ left, top, right, bottom }) =>
      (Math.max(0, Math.min(width, right) - Math.max(0, left)) *
        Math.max(0, Math.min(height, bottom) - Math.max(0, top))) /
      (width * height),
  );

async function countSprites(phone: TestPhone): Promise<SpriteCounts> {
  const before = await phone.quads();
  await phone.step(1);
  const after = await phone.quads();
  const areas = areasOf(after, phone.shape);
  return {
    screens: sum(areas),
    unseen: areas.filter((area) => area === 0).length,
    sprites: after.length,
    moving: after.filter((quad, index) => JSON.stringify(quad) !== JSON.stringify(before[index])).length,
  };
}

/** The screens of pixels in three frames a second, for each ten gates of a mode's first forty: a year, or a day. */
export async function pixelsByTens(lab: Lab, mode: Mode): Promise<number[][]> {
  const run = flightOf(mode, 2026, 41);
  const phone = await lab.phone();
  if (mode === 'seasons') await phone.press('icon/daily', 'icon/seasons');
  const tens: number[][] = [];
  let tick = 0;
  for (const gate of [10, 20, 30, 40]) {
    const frames = [];
    for (const end = tickOfGate(run, gate); tick < end; tick += 20) {
      await phone.fly(run, tick, tick + 20);
      frames.push(sum(areasOf(await phone.quads(), phone.shape)));
    }
    tens.push(frames);
  }
  return tens;
}

export interface FlightCosts extends SpriteCounts {
  readonly drawsPerFrame: number;
  readonly uploads: number;
  readonly textureBytes: number;
  readonly garbagePerFrame: number;
  readonly garbageByFunction: Map<string, number>;
  readonly frames: number;
}

export async function flightCosts(lab: Lab, stretch: Stretch): Promise<FlightCosts> {
  const { phone, frames, flyOn } = await stretch(lab, { device: INSPECTABLE_PHONE });
  const before = (await phone.report()).counts;
  const garbageByFunction = await allocatedDuring(lab.page, flyOn);
  const { draws, uploads, textureBytes } = (await phone.report()).counts;
  return {
    drawsPerFrame: (draws - before.draws) / frames,
    uploads: uploads - before.uploads,
    textureBytes,
    garbagePerFrame: totalOf(garbageByFunction) / frames,
    garbageByFunction,
    frames,
    ...(await countSprites(phone)),
  };
}

const launchBare = (lab: Lab, sprites: number, options = {}): Promise<TestPhone> =>
  lab.phone({ query: { sprites: String(sprites) }, ...options });

export async function bareGarbagePerFrame(lab: Lab, { moving, frames }: FlightCosts): Promise<number> {
  const phone = await launchBare(lab, moving, { device: INSPECTABLE_PHONE, launchFrames: WARM_UP_FRAMES });
  return totalOf(await allocatedDuring(lab.page, () => phone.step(frames))) / frames;
}

/** Bytes that the rules alone allocate over a whole run. Meant for a browser with no JIT to hide any. */
export async function rulesGarbage(lab: Lab, gates: number): Promise<number> {
  const run = findWay(new SeededCourse('seasons', 1), gates) as Run;
  // The first flights make the engine's own records of the code. The control shows that the profiler is looking.
  const contents = `import { Flight } from './src/rules/flight';
    import { SeededCourse } from './src/rules/seeded-course';
    const source = { flaps: ${JSON.stringify(run.flaps)}, isWhole: true };
    const flights = [0, 1, 2].map(() => new Flight(new SeededCourse('seasons', 1), source));
    function fly(flight) { while (flight.phase !== 'landed') flight.step(); }
    function control() { globalThis.kept = new Array(1000).fill(0); }
    fly(flights.pop());
    globalThis.flyRules = () => { fly(flights.pop()); control(); };`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    target: 'es2017',
  });
  await lab.page.evaluate(
    `import(URL.createObjectURL(new Blob([${JSON.stringify(outputFiles[0]?.text)}], { type: 'text/javascript' }))).then(() => flyRules())`,
  );
  const byFunction = await allocatedDuring(lab.page, () => lab.page.evaluate('flyRules()'));
  byFunction.delete('control');
  return totalOf(byFunction);
}

export interface FrameTimes {
  readonly median: number;
  readonly p99: number;
}

const summarise = (times: number[]): FrameTimes => ({ median: median(times), p99: percentile(times, 0.99) });

export async function frameTimes(lab: Lab, stretch: Stretch): Promise<FrameTimes> {
  const { phone, flyOn } = await stretch(lab);
  await flyOn();
  return summarise((await phone.report()).scriptMs);
}

/** The frames are the same in every round, so each one's quickest time is its own cost, free of the machine's hiccups. */
export async function worstFrame(
  lab: Lab,
  stretch: Stretch,
  rounds: number,
): Promise<{ usual: number; worst: number; times: number[] }> {
  const { phone, flyOn } = await stretch(lab);
  let times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    await flyOn();
    const before = times;
    times = (await phone.report(true)).scriptMs.map((ms, frame) => Math.min(ms, before[frame] ?? Infinity));
  }
  return { usual: median(times), worst: Math.max(...times), times };
}

export async function bareFrameTimes(lab: Lab, { moving, frames }: FlightCosts): Promise<FrameTimes> {
  const phone = await launchBare(lab, moving, { launchFrames: WARM_UP_FRAMES });
  await phone.report(true);
  await phone.step(frames);
  return summarise((await phone.report()).scriptMs);
}

/** The most frames, over several moments, until a tapped bird is drawn somewhere that an untapped one is not. */
export async function framesFromTapToPicture(lab: Lab, hertz: number): Promise<number> {
  const options = { frameMs: 1000 / hertz };
  async function birdTops(tapAt: number, isTapped: boolean): Promise<(number | undefined)[]> {
    const phone = await lab.phone();
    await phone.tap();
    await phone.step(tapAt, options);
    if (isTapped) await phone.tap();
    const tops = [];
    for (let frame = 0; frame < 3; frame++) {
      await phone.step(1, options);
      tops.push((await phone.screen()).find(({ name }) => name.startsWith('bird/'))?.top);
    }
    return tops;
  }
  let most = 0;
  for (const tapAt of [20, 21]) {
    const [tapped, untapped] = [await birdTops(tapAt, true), await birdTops(tapAt, false)];
    most = Math.max(most, tapped.findIndex((top, frame) => top !== untapped[frame]) + 1 || Infinity);
  }
  return most;
}

/** The median script time a frame over the ten gates up to each of `gates`, in one run, and the heap after them. */
export async function costAlongRun(lab: Lab, gates: readonly number[]): Promise<{ ms: number; heap: number }[]> {
  const run = findWay(new SeededCourse('classic', 1), Math.max(...gates) + 1) as Run;
  const phone = await lab.phone({ device: INSPECTABLE_PHONE });
  const costs = [];
  let tick = 0;
  for (const gate of gates) {
    const [start, end] = [tickOfGate(run, gate - 10), tickOfGate(run, gate)];
    await phone.fly(run, tick, start);
    await phone.report(true);
    await phone.fly(run, start, end);
    tick = end;
    costs.push({ ms: median((await phone.report(true)).scriptMs), heap: await heapInUse(lab.page) });
  }
  return costs;
}

/** The open data context's median script time a frame while a finger scrolls the ranking, and the texture memory then. */
export async function scrollingCost(lab: Lab, friends: number): Promise<{ ms: number; textureBytes: number }> {
  await lab.ask('setFriends', await lab.ask('madeUpFriends', friends, TEST_DATE));
  const phone = await lab.phone({ hasConsented: true });
  await phone.press('icon/ranking');
  const touch = (phase: 'Start' | 'Move', y: number) => [{ type: 'touch', phase, id: 0, x: 200, y } as const];
  await phone.happen(...touch('Start', 600));
  await phone.report(true);
  const frames = 240;
  await phone.step(frames, {
    script: Object.fromEntries(Array.from({ length: frames }, (_, frame) => [frame, touch('Move', 600 - 6 * frame)])),
  });
  const { openScriptMs, counts } = await phone.report();
  return { ms: median(openScriptMs), textureBytes: counts.textureBytes };
}
