import { relayQuery } from '../../src/formats/link';
import { Flight } from '../../src/rules/flight';
import type { Mode } from '../../src/rules/modes';
import { type Run, replay } from '../../src/rules/run';
import { SeededCourse } from '../../src/rules/seeded-course';
import { readLevels } from '../assets/levels';
import { flightOf } from '../fairness/sample-run';
import { findWay } from '../fairness/search';
import type { Lab } from '../simulator/driver/lab';
import { type PhoneOptions, RESULT_FRAMES, type TestPhone } from '../simulator/driver/test-phone';

const SEED = 2026;

export function tickOfGate(run: Run, gate: number): number {
  const flight = new Flight(run.course, run);
  while (flight.phase === 'flying' && flight.gates < gate) flight.step();
  return flight.tick;
}

export interface ReadyFlight {
  readonly phone: TestPhone;
  readonly frames: number;
  /** Flies the stretch itself. */
  flyOn(): Promise<void>;
}

/** Launches the game, and has the autopilot play it through touches to the start of what is measured. */
export type Stretch = (lab: Lab, options?: PhoneOptions) => Promise<ReadyFlight>;

async function inFlight(phone: TestPhone, run: Run, start: number, end: number): Promise<ReadyFlight> {
  await phone.fly(run, 0, start);
  await phone.report(true);
  async function flyOn(): Promise<void> {
    await phone.fly(run, start, end);
    // A figure from a run that had crashed would be the result screen's.
    if (!(await phone.screen()).some(({ name }) => name === 'icon/pause'))
      throw new Error('The autopilot is not in flight.');
  }
  return { phone, frames: end - start, flyOn };
}

const betweenGates =
  (mode: Mode, from: number, to: number): Stretch =>
  async (lab, options) => {
    const run = findWay(new SeededCourse(mode, SEED), to + 1) as Run;
    const phone = await lab.phone(options);
    await phone.setSeed(SEED);
    if (mode === 'seasons') await phone.press('icon/daily', 'icon/seasons');
    return inFlight(phone, run, tickOfGate(run, from), tickOfGate(run, to));
  };

/** Flies a long run and leaves it for the title, so that the code has run as much as in the other stretches. */
async function warmedUp(lab: Lab, options: PhoneOptions | undefined): Promise<TestPhone> {
  const phone = await lab.phone(options);
  await phone.play(flightOf('classic', SEED, 30));
  await phone.press('icon/home');
  return phone;
}

/** The two seconds before the first gate, in which all 30 birds are flying. */
const flock: Stretch = async (lab, options) => {
  const phone = await warmedUp(lab, options);
  const run = flightOf('classic', SEED, 12);
  await phone.press('icon/flock', 'icon/flock');
  await phone.step(10);
  // The last ends in the light that the next begins in.
  for (const earlier of [run, run, run, flightOf('classic', SEED, 3)]) await phone.play(earlier);
  return inFlight(phone, run, 14, 134);
};

/** The level with the most pieces, and of those the shortest. */
const busiestLevel: Stretch = async (lab, options) => {
  const levels = readLevels();
  const busiest = [...levels].sort(
    (a, b) => b.course.pieces.length - a.course.pieces.length || a.course.length - b.course.length,
  )[0] as (typeof levels)[number];
  const level = levels.indexOf(busiest);
  // The map opens at the one level that is unfinished.
  const seals = Object.fromEntries(levels.map((_, each) => [each, each === level ? 0 : 7]));
  const phone = await warmedUp(lab, { ...options, save: { seals } });
  await phone.press('icon/scroll');
  await phone.step(45);
  await phone.press('icon/play');
  await phone.step(10);
  const ticks = replay(busiest).tick;
  const run = { ...busiest, course: new SeededCourse('classic', SEED) };
  // A first try that falls short runs the pieces' code, and leaves a ghost.
  await phone.fly(run, 0, ticks - 240);
  await phone.step(240);
  return inFlight(phone, run, ticks >> 1, ticks - 30);
};

/** Steady flight: each lies between two changes of light. */
export const STRETCHES = {
  classic: betweenGates('classic', 66, 74),
  // The second autumn: gust leaves, falling leaves, icicles, feathers and perfects at once.
  autumn: betweenGates('seasons', 61, 68),
  flock,
  level: busiestLevel,
} satisfies Record<string, Stretch>;

const CRASHES = [2, 0, 3, 1, 2, 4].map((gates, run) => flightOf('classic', SEED + run, gates));

/** A player who crashes every few seconds, and taps again as soon as the result lets them. */
export const crashing =
  (save: unknown): Stretch =>
  async (lab, options) => {
    const phone = await lab.phone({ ...options, save });
    async function flyOn(): Promise<void> {
      for (const run of CRASHES) await phone.play(run);
      if (!(await phone.screen()).some(({ name }) => name === 'icon/home'))
        throw new Error('The autopilot is not on a result.');
    }
    for (let round = 0; round < 3; round++) await flyOn();
    await phone.report(true);
    return { phone, flyOn, frames: CRASHES.reduce((sum, run) => sum + replay(run).tick + RESULT_FRAMES, 0) };
  };

/** The launch query that has the most to replay. */
export function relayOfSix(): Record<string, string> {
  const relay = [1, 2, 3, 4, 5, 6].map((id) => ({ ...flightOf('seasons', SEED, 30 + id), flyer: { id, bird: id } }));
  return Object.fromEntries(new URLSearchParams(relayQuery(relay)));
}
