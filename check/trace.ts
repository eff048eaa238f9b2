// Runs under any engine and on a phone, so it uses nothing but the language.

import { runFromText } from '../src/formats/run-text';
import { GATE_WIDTH, pixels } from '../src/rules/field';
import { Flight } from '../src/rules/flight';

/** The sum takes in this many gates, each until it is this far off the field. */
const GATES_SUMMED = 4;
const GONE_X = -GATE_WIDTH - pixels(70);

/** Replays a run's text, and sums up every number of the rules' state at every tick. */
export function trace(text: string): string {
  const run = runFromText(text);
  if (typeof run === 'string') return run;
  const { course } = run;
  const flight = new Flight(course, run);
  const { progress } = flight;
  const bits = new DataView(new ArrayBuffer(8));
  let hash = 0;
  for (let first = 0; flight.phase !== 'landed'; ) {
    const state = [flight.step(), flight.y, flight.speed, flight.score, flight.feathers, progress.speed];
    if (course.gate(first).x - progress.distance < GONE_X) first++;
    for (let slot = 0; slot < GATES_SUMMED; slot++) {
      const gate = course.gate(first + ((slot + GATES_SUMMED - (first % GATES_SUMMED)) % GATES_SUMMED));
      state.push(gate.x - progress.distance, gate.yAt(progress.tick), gate.gap, gate.gust, gate.icicles, gate.featherY);
    }
    for (const value of state) {
      bits.setFloat64(0, value);
      hash = Math.imul(Math.imul(hash ^ bits.getInt32(0), 16_777_619) ^ bits.getInt32(4), 16_777_619) ^ (hash >>> 13);
    }
  }
  return `score ${flight.score}, tick ${flight.tick}, hash ${(hash >>> 0).toString(16)}`;
}
