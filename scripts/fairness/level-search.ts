import { BIRD_START_Y } from '../../src/rules/field';
import { FEWEST_TICKS_BETWEEN_TAPS } from './search';
import type { Moment, TrialBird } from './trial-bird';

/** Heights about 8 px apart count as one. That can only miss a way, never invent one. */
const HEIGHT_BITS = 12;
const HEIGHT_STEPS = 128;

interface Flap {
  readonly tick: number;
  readonly y: number;
  readonly touched: number;
  readonly count: number;
  readonly before?: Flap;
}

/** Tries every wait after every flap, in order of time, for the fewest flaps that touch just the `wanted` of the `watched` bits. */
export function fewestFlaps(bird: TrialBird, wanted: number, watched: number): number[] | undefined {
  const { moments } = bird;
  const reached = new Array<Flap | undefined>((moments.length + 1) * HEIGHT_STEPS).fill(undefined);
  reached[0] = { tick: 0, y: BIRD_START_Y, touched: 0, count: 1 };
  let last: Flap | undefined;

  for (const before of reached) {
    if (!before) continue;
    bird.y = before.y;
    bird.touched = before.touched;
    const count = before.count + 1;
    for (let tick = before.tick; bird.step(tick, tick === before.tick); ) {
      const touched = bird.touched & watched;
      if (touched & ~wanted || wanted & ~touched & (moments[tick] as Moment).behind) break;
      if (++tick === moments.length) {
        if (!last || before.count < last.count) last = before;
        break;
      }
      if (tick - before.tick < FEWEST_TICKS_BETWEEN_TAPS) continue;
      const state = tick * HEIGHT_STEPS + (bird.y >> HEIGHT_BITS);
      const rival = reached[state];
      if (!rival || touched > rival.touched || (touched === rival.touched && count < rival.count))
        reached[state] = { tick, y: bird.y, touched, count, before };
    }
  }
  const flaps: number[] = [];
  for (let flap = last; flap; flap = flap.before) flaps.unshift(flap.tick);
  return last && flaps;
}
