import type { Course } from '../../src/rules/course';
import { BIRD_START_Y, TICKS_PER_SECOND } from '../../src/rules/field';
import type { Flight } from '../../src/rules/flight';
import type { ListedCourse } from '../../src/rules/listed-course';
import { nextSpeed, nextY } from '../../src/rules/physics';
import { replay } from '../../src/rules/run';
import { surveyCourse } from './corridor';
import { flapLineOf } from './level-line';
import { FEWEST_TICKS_BETWEEN_TAPS } from './search';
import { TrialBird } from './trial-bird';

/** The standard deviation of each player's timing, in ms. These are assumptions, not measurements of people. */
export const MODEL_PLAYERS = { newcomer: 45, regular: 33, expert: 22 } as const;

const LONGEST_RUN_GATES = 200;
const LONGEST_WAIT_TICKS = 90;

const gaussian = (random: () => number): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

const ticksLate = (noiseMs: number, random: () => number): number =>
  Math.round((gaussian(random) * noiseMs * TICKS_PER_SECOND) / 1000);

/** A player who means to flap on sinking to the line for the gap ahead, and is early or late by `noiseMs`. */
export function flyAsModel<C extends Course>(course: C, noiseMs: number, random: () => number): Flight<C> {
  const { ticks, gust, flapLine } = surveyCourse(course, LONGEST_RUN_GATES, 0);
  const flaps: number[] = [];

  for (let start = 0, y = BIRD_START_Y; start < ticks; ) {
    flaps.push(start);
    const heights = [y];
    for (let wait = 0, speed = 0; wait < LONGEST_WAIT_TICKS; wait++) {
      speed = nextSpeed(course.rules, speed, wait === 0, gust[start + wait] ?? 0);
      heights.push(nextY(heights[wait] as number, speed));
    }
    const meant = heights.findIndex(
      (height, wait) => wait >= FEWEST_TICKS_BETWEEN_TAPS && height >= (flapLine[start + wait] ?? 0),
    );
    const error = ticksLate(noiseMs, random);
    const wait = Math.min(LONGEST_WAIT_TICKS, Math.max(FEWEST_TICKS_BETWEEN_TAPS, meant + error));
    start += wait;
    y = heights[wait] as number;
  }
  return replay({ course, flaps });
}

export interface Try {
  readonly flaps: readonly number[];
  readonly hasFinished: boolean;
}

/** The same player on a listed course, where it also lets a drum's throw run its course. Each call of the result is a try. */
export function levelModel(course: ListedCourse): (noiseMs: number, random: () => number) => Try {
  const bird = new TrialBird(course);
  const ticks = bird.moments.length;
  const flapLine = flapLineOf(bird);
  const isDue = (start: number, tick: number): boolean =>
    tick - start >= FEWEST_TICKS_BETWEEN_TAPS &&
    bird.y >= (flapLine[tick] as number) &&
    bird.speed >= -course.rules.flapSpeed;

  return (noiseMs, random) => {
    const flaps: number[] = [];
    bird.y = BIRD_START_Y;
    for (let tick = 0; tick < ticks; ) {
      const start = tick;
      const { y } = bird;
      flaps.push(start);
      let meant = start;
      for (; meant < ticks && !isDue(start, meant); meant++) bird.step(meant, meant === start);
      const late = meant < ticks ? ticksLate(noiseMs, random) : 0;
      const next = Math.min(ticks, Math.max(start + FEWEST_TICKS_BETWEEN_TAPS, meant + late));
      for (bird.y = y; tick < next; tick++) if (!bird.step(tick, tick === start)) return { flaps, hasFinished: false };
    }
    return { flaps, hasFinished: true };
  };
}
