import { Flight } from './flight';
import type { Recording, Run } from './run';

/** Plays a run to its crash. It always ends: when the flaps run out, the bird falls. */
export function replay(run: Run): Flight {
  const flight = new Flight(run);
  while (flight.phase === 'flying') flight.step();
  return flight;
}

/** Whether the flaps bear out the score: exactly if they are whole, and so far as they go if not. */
export function isGenuine(recording: Recording): boolean {
  const flight = new Flight(recording);
  while (flight.phase === 'flying' && (recording.whole || flight.flapsMade < recording.flaps.length)) flight.step();
  if (flight.flapsMade !== recording.flaps.length) return false;
  return recording.whole ? flight.score === recording.score : flight.score <= recording.score;
}

/** A flight so far, without any flap that was tapped but never played. */
export function record(flight: Flight): Recording {
  const { rules, mode, seed, flaps } = flight.run;
  const whole = flight.phase !== 'flying';
  return { rules, mode, seed, flaps: flaps.slice(0, flight.flapsMade), score: flight.score, whole };
}
