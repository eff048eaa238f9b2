import type { Course } from './course';
import { FINISH_SCORE, type FlapSource, Flight } from './flight';
import { hasFinish } from './listed-course';
import type { SeededCourse } from './seeded-course';

/** A flight written down: its course, which knows its rules version, its flaps, and the score that it reached. */
export interface Run<C extends Course = SeededCourse> extends FlapSource {
  readonly course: C;
  readonly score: number;
}

/** Plays flaps to the crash or the finish. It always ends: when the flaps run out, the bird falls. */
export function replay<C extends Course>({ course, flaps }: Pick<Run<C>, 'course' | 'flaps'>): Flight<C> {
  const flight = new Flight(course, { flaps, isWhole: true });
  while (flight.phase === 'flying') flight.step();
  return flight;
}

/** Whether the flaps bear out the score: exactly if they are whole, and so far as they go if not. */
export function isGenuine(run: Run<Course>): boolean {
  const flight = new Flight(run.course, run);
  while (flight.phase === 'flying' && !flight.isOutOfFlaps) flight.step();
  if (flight.flapsMade !== run.flaps.length) return false;
  return run.isWhole ? flight.score === run.score : flight.score <= run.score;
}

/** Whether a run shows that its course can be finished. */
export const finishes = ({ course, score, isWhole }: Run<Course>): boolean =>
  hasFinish(course) && isWhole && score >= FINISH_SCORE;

/** A flight so far, without any flap that was tapped but never played. */
export function record<C extends Course>({ course, source, flapsMade, score, phase }: Flight<C>): Run<C> {
  return { course, flaps: source.flaps.slice(0, flapsMade), score, isWhole: phase !== 'flying' };
}
