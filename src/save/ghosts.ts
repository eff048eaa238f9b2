// The recordings in the save. One that does not replay to its score counts as none, so any flight can replace it.
import { flapsFromText, flapsToText } from '../formats/alphabet';
import { runFromText, runToText } from '../formats/run-text';
import type { ListedCourse } from '../rules/listed-course';
import type { Mode } from '../rules/modes';
import { isGenuine, type Run } from '../rules/run';
import { LEVEL_COUNT, levelCourse } from './levels';
import type { Save } from './save';

/** More than one, so that a clock set wrong for a while does not cost today's ghost. */
const DAILY_GHOSTS_KEPT = 7;
/** Some 8,000 gates. It keeps the save far below storage's 1 MB. */
const LONGEST_GHOST_TEXT = 20_000;
const DAILY_PREFIX = 'daily-';
const LEVEL_PREFIX = 'level-';

export const modeGhostKey = (mode: Mode, day: number): string => (mode === 'daily' ? DAILY_PREFIX + day : mode);
export const levelGhostKey = (level: number): string => LEVEL_PREFIX + level;

/** Caches decoded ghosts by key: decoding replays the run, which is too slow for every take-off and crash. */
const lastRead = new Map<string, { readonly text: string; readonly run: Run | Run<ListedCourse> | undefined }>();

function levelRunFromText(text: string, level: number): Run<ListedCourse> | undefined {
  const [, score, flapsText] = /^(\d+)\.([\w-]*)$/.exec(text) ?? [];
  if (flapsText === undefined || !(Number.isInteger(level) && level >= 0 && level < LEVEL_COUNT)) return undefined;
  const run = { course: levelCourse(level), score: Number(score), flaps: flapsFromText(flapsText), isWhole: true };
  return isGenuine(run) ? run : undefined;
}

export function ghostAt(save: Save, key: string): Run | Run<ListedCourse> | undefined {
  const text = save.ghosts[key] ?? '';
  if (lastRead.get(key)?.text !== text) {
    const isLevel = key.startsWith(LEVEL_PREFIX);
    const run = isLevel ? levelRunFromText(text, Number(key.slice(LEVEL_PREFIX.length))) : runFromText(text);
    lastRead.set(key, { text, run: typeof run === 'string' ? undefined : run });
  }
  return lastRead.get(key)?.run;
}

export const ghostScore = (save: Save, key: string): number => ghostAt(save, key)?.score ?? 0;

/** Writes a run of an endless mode into `save`, if it beats the ghost there. */
export function keepModeGhost(save: Save, key: string, run: Run): void {
  if (run.score <= ghostScore(save, key)) return;
  // Deleting first moves the key to the end, so the keys stay in the order in which they were flown.
  delete save.ghosts[key];
  const text = runToText(run, LONGEST_GHOST_TEXT);
  save.ghosts[key] = text;
  if (text.length < LONGEST_GHOST_TEXT) lastRead.set(key, { text, run });
  const dailies = Object.keys(save.ghosts).filter((name) => name.startsWith(DAILY_PREFIX));
  for (const oldest of dailies.slice(0, -DAILY_GHOSTS_KEPT)) delete save.ghosts[oldest];
}

/** Writes a level's run into `save`, if the run is whole and beats the ghost there. */
export function keepLevelGhost(save: Save, level: number, { score, flaps, isWhole }: Omit<Run, 'course'>): void {
  const key = levelGhostKey(level);
  if (isWhole && score > ghostScore(save, key)) save.ghosts[key] = `${score}.${flapsToText(flaps)}`;
}
