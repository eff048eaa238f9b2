import { chinaDay } from '../../src/formats/calendar';
import type { Mode } from '../../src/rules/modes';
import { SEED_LIMIT, SeededCourse } from '../../src/rules/seeded-course';
import { currentRules, type Rules } from '../../src/rules/versions';
import { findWay } from './search';

const FIRST_DAY = chinaDay(Date.UTC(2026, 0, 1));
/** Odd, so that stepping by it visits every seed once, spread over the whole range. */
const SEED_STRIDE = 663_608_943;

/** Daily courses are taken day by day from 2026; the others are spread over all seeds. */
export const nthSeed = (mode: Mode, index: number): number =>
  mode === 'daily' ? FIRST_DAY + index : (index * SEED_STRIDE) % SEED_LIMIT;

/** The seeds, of a mode's first `count`, for which no way through was found. */
export function unfairSeeds(mode: Mode, count: number, gates: number, rules: Rules = currentRules()): number[] {
  const seeds = Array.from({ length: count }, (_, index) => nthSeed(mode, index));
  return seeds.filter((seed) => !findWay(new SeededCourse(mode, seed, rules), gates));
}
