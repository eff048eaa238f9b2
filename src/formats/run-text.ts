// A run as text, for links and for the save. docs/formats.md describes it.
import { MODES, type Mode } from '../rules/modes';
import { isGenuine, type Run } from '../rules/run';
import { SEED_LIMIT, SeededCourse } from '../rules/seeded-course';
import { currentRules, VERSIONS } from '../rules/versions';
import { flapsFromText, flapsToText } from './alphabet';

const MODE_LETTERS: Readonly<Record<Mode, string>> = { classic: 'c', seasons: 's', daily: 'd' };
const END_MARK = '.e';
const SHAPE = /^(\d+)\.([a-z])\.([0-9a-z]{1,6})\.(\d{1,6})\.([\w-]*)(\.e?)?$/;
/** The day number of a date in the year 9999. */
const LAST_DAY = 2_932_000;

export type Unreadable = 'newer' | 'damaged';

/** The run as text of at most `longest` characters. Truncation loses the last flaps, but keeps the course and score. */
export function runToText({ course, score, flaps, isWhole }: Run, longest = Infinity): string {
  const { rules, mode, seed } = course;
  const text = `${rules.version}.${MODE_LETTERS[mode]}.${seed.toString(36)}.${score}.${flapsToText(flaps)}`;
  return isWhole && text.length + END_MARK.length <= longest ? text + END_MARK : text.slice(0, longest);
}

/** Decodes a run, and verifies it by replaying it under its own rules version. */
export function runFromText(text: string): Run | Unreadable {
  if (Number(/^(\d{1,4})\./.exec(text)?.[1]) > currentRules().version) return 'newer';
  const [, version, letter, seedText = '', score, flapsText = '', end] = SHAPE.exec(text) ?? [];
  const mode = MODES.find((candidate) => MODE_LETTERS[candidate] === letter);
  const seed = Number.parseInt(seedText, 36);
  const rules = VERSIONS.find((candidate) => String(candidate.version) === version);
  if (!rules || !mode || seed >= (mode === 'daily' ? LAST_DAY : SEED_LIMIT)) return 'damaged';

  const flaps = flapsFromText(flapsText);
  const run = { course: new SeededCourse(mode, seed, rules), score: Number(score), flaps, isWhole: end === END_MARK };
  return isGenuine(run) ? run : 'damaged';
}
