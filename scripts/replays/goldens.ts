import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { trace } from '../../check/trace';
import { runToText } from '../../src/formats/run-text';
import { HARDEST_GATE, type Mode } from '../../src/rules/modes';
import { type Run, record, replay } from '../../src/rules/run';
import { SeededCourse } from '../../src/rules/seeded-course';
import type { Rules } from '../../src/rules/versions';
import { flyAsModel, MODEL_PLAYERS } from '../fairness/model-player';
import { flightOf } from '../fairness/sample-run';
import { ROOT } from '../lib/paths.mjs';
import { seededRandom } from '../lib/random';

/** A run as text, and the sum of every state that it goes through. */
export interface Golden {
  readonly name: string;
  readonly recording: string;
  readonly expected: string;
}

export const goldensFile = ({ version }: Rules): string => join(ROOT, `test/fixtures/replays-rules-${version}.json`);

export const readGoldens = (rules: Rules): Golden[] => JSON.parse(readFileSync(goldensFile(rules), 'utf8'));

/** Runs that between them meet every rule of a version. */
export function makeGoldens(rules: Rules): Golden[] {
  const course = (mode: Mode, seed: number): SeededCourse => new SeededCourse(mode, seed, rules);
  const tapped = (flaps: number[]): Run => record(replay({ course: course('classic', 0), flaps }));
  const runs: Record<string, Run> = {
    'Classic, 100 gates': flightOf('classic', 2026, 100, rules),
    'Four Seasons, past the hardest gate': flightOf('seasons', 2026, HARDEST_GATE + 10, rules),
    'A daily course': flightOf('daily', 20_807, 80, rules),
    'A noisy Four Seasons run': record(flyAsModel(course('seasons', 5), MODEL_PLAYERS.regular, seededRandom(1))),
    'Along the ceiling into a stalk': tapped(Array.from({ length: 200 }, (_, flap) => 3 * flap)),
    'One flap and the ground': tapped([0]),
  };
  return Object.entries(runs).map(([name, run]) => ({
    name,
    recording: runToText(run),
    expected: trace(runToText(run)),
  }));
}
