// Runs under any engine, so it uses nothing but the language.

import { flapsFromText } from '../src/formats/alphabet';
import { courseFromText } from '../src/formats/course-text';
import { BIRD_X } from '../src/rules/field';
import { Flight } from '../src/rules/flight';

/** Replays a listed course's text, a dot and flaps, which may crash. It sums up the bird and every piece at every tick. */
export function tracePieces(text: string): string {
  const dot = text.lastIndexOf('.');
  const course = courseFromText(text.slice(0, dot), true);
  if (typeof course === 'string') return course;
  const flight = new Flight(course, { flaps: flapsFromText(text.slice(dot + 1)), isWhole: true });
  let hash = 0;
  while (flight.phase !== 'landed') {
    const state = [flight.step(), flight.y, flight.speed, flight.score, flight.touched, flight.progress.distance];
    for (const piece of course.pieces) {
      const { dx, dy } = course.rules.pieces[piece.kind];
      const ahead = piece.x - flight.progress.distance - BIRD_X;
      state.push(dx?.(piece, ahead) ?? 0, dy?.(piece, ahead) ?? 0);
    }
    const gate = course.gate(flight.gates);
    if (gate) state.push(gate.topAt(flight.progress.tick), gate.gap);
    for (const value of state) {
      if (!Number.isInteger(value)) return `${value} is no whole number, at tick ${flight.tick}`;
      hash = Math.imul(hash ^ value, 16_777_619) ^ (hash >>> 13);
    }
  }
  return `score ${flight.score}, tick ${flight.tick}, touched ${flight.touched}, hash ${(hash >>> 0).toString(16)}`;
}
