import type { Course } from '../rules/course';
import { Flight } from '../rules/flight';

/** A position part of the way along a course, at which a race can start. */
export interface Checkpoint {
  readonly tick: number;
  readonly y: number;
}

/** The bird lived at least this long after a checkpoint, so there is time to do better from it. */
const TICKS_TO_SPARE = 110;

/** About the length of one flap's arc. */
const FIRST_FLAP_TICKS = 30;

/** Whether a bird that starts at the checkpoint with one flap survives long enough for a second. */
export function isSafeStart(course: Course, { tick, y }: Checkpoint): boolean {
  const flight = new Flight(course, { flaps: [tick], isWhole: true }).startAt(tick, y);
  while (flight.phase === 'flying' && flight.tick < tick + FIRST_FLAP_TICKS) flight.step();
  return flight.phase === 'flying';
}

/** A checkpoint at the last flap that is `TICKS_TO_SPARE` before the crash. The starting tap repeats that flap. */
export function lastCheckpoint(
  { course, source, progress }: Flight,
  from: Checkpoint | undefined,
): Checkpoint | undefined {
  const tick = source.flaps.filter((flap) => flap <= progress.tick - TICKS_TO_SPARE).pop();
  if (!tick) return from;
  const flight = new Flight(course, source);
  if (from) flight.startAt(from.tick, from.y);
  while (flight.tick < tick) flight.step();
  return { tick, y: flight.y };
}
