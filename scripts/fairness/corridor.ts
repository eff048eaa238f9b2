import type { Course } from '../../src/rules/course';
import { emptyBox, GROUND_Y, pixels } from '../../src/rules/field';
import { hitbox } from '../../src/rules/physics';
import { OPEN_SKY, Progress } from '../../src/rules/progress';
import type { Rules } from '../../src/rules/versions';

export const HALF_A_HOP = pixels(61);

/** A course as the bird meets it, tick by tick. It is the same whatever the bird does. */
export interface Corridor {
  readonly rules: Rules;
  readonly ticks: number;
  readonly gust: readonly number[];
  /** The highest and lowest that the bird's centre may be after each tick. */
  readonly highest: readonly number[];
  readonly lowest: readonly number[];
  /** Where to flap so that a hop is centred on the gap ahead. */
  readonly flapLine: readonly number[];
}

/** Steps the real course until a hitbox grown by `margin` is clear of its first `gates` gates. */
export function surveyCourse(course: Course, gates: number, margin: number): Corridor {
  const progress = new Progress(course);
  const box = hitbox(0, emptyBox(), margin);
  const gust: number[] = [];
  const highest: number[] = [];
  const lowest: number[] = [];
  const flapLine: number[] = [];

  for (let roof = OPEN_SKY; progress.passed < gates || roof !== OPEN_SKY; ) {
    gust.push(progress.gust);
    progress.step();
    roof = progress.roofOver(box);
    const floor = progress.floorUnder(box);
    highest.push(roof - box.top);
    lowest.push(Math.min(floor, GROUND_Y - 1) - box.bottom);
    // The open air before a gate takes its line from the gate's mouth.
    while (roof !== OPEN_SKY && flapLine.length < gust.length) flapLine.push((roof + floor) / 2 + HALF_A_HOP);
  }
  flapLine.push(flapLine.at(-1) ?? 0);
  return { rules: course.rules, ticks: gust.length, gust, highest, lowest, flapLine };
}
