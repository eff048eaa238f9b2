// A relay: the runs that one card has gathered. docs/formats.md describes its text.
import type { Course } from '../rules/course';
import { hasFinish } from '../rules/listed-course';
import { finishes, isGenuine, type Run } from '../rules/run';
import type { SeededCourse } from '../rules/seeded-course';
import { digitAt, digitsAt, flapsFromText, flapsToText, toDigit, toDigits } from './alphabet';

export const MOST_IN_A_RELAY = 6;
/** So many of those places go to the newest runs, whatever they scored. The rest go to the carrier and the best. */
const NEWEST_KEPT = 2;
/** Three digits hold an id, or a score. */
export const THREE_DIGITS = 64 ** 3;
/** Added to the bird's digit for a run that ends in its crash. */
const WHOLE = 32;
/** Few enough to be left by any cut of a link. */
const FLAPS_IN_AN_ID = 16;
const ENTRY_SHAPE = /^[\w-]{4}(?:[\w-]{3,})?$/;

/** Who flew a run. The id is a device's random number, which also picks its name; 0 is somebody unknown. */
export interface Flyer {
  readonly id: number;
  /** A place in `BIRDS`. */
  readonly bird: number;
}

export interface Entry<C extends Course = Course> extends Run<C> {
  readonly flyer?: Flyer;
}

/** Best first. Of two equal scores, the earlier flown is the better. `relay` is newest first, as all relays are. */
export const byScore = <E extends Entry>(relay: readonly E[]): E[] =>
  [...relay].sort((a, b) => b.score - a.score || relay.indexOf(b) - relay.indexOf(a));

/** The run that a link holds with its course: the newest, or on a listed course the shortest that finishes it. */
export const carrierOf = <E extends Entry>(relay: readonly E[]): E | undefined =>
  relay[0] && hasFinish(relay[0].course)
    ? relay.filter(finishes).sort((a, b) => a.flaps.length - b.flaps.length)[0]
    : relay[0];

/** Who flew a run that came with no flyer: the first bird, under an id that its sender can work out too. */
export function unsignedFlyer({ course, score, flaps }: Run<Course>): Flyer {
  const marks = [
    hasFinish(course) ? course.length : (course as SeededCourse).seed,
    score,
    ...flaps.slice(0, FLAPS_IN_AN_ID),
  ];
  return { id: 1 + marks.reduce((id, mark) => (id * 131 + mark) % (THREE_DIGITS - 1), 0), bird: 0 };
}

const isSameFlyer = (a: Entry, b: Entry): boolean => Boolean(a.flyer?.id) && a.flyer?.id === b.flyer?.id;

/** Of two equal scores, one whose ghost was cut gives way to a whole one. */
export const isBetter = (run: Run<Course>, other: Run<Course>): boolean =>
  run.score > other.score || (run.score === other.score && run.isWhole && !other.isWhole);

/** The relay with only the best run of each flyer. */
export const bestOfEach = <E extends Entry>(relay: readonly E[]): E[] =>
  relay.filter((entry) => !entry.flyer?.id || byScore(relay).find((other) => isSameFlyer(other, entry)) === entry);

/** The relay with a new run in it, unless its flyer has done as well before. */
export function withEntry<C extends Course>(relay: readonly Entry<C>[], entry: Entry<C>): Entry<C>[] {
  const earlier = relay.find((other) => isSameFlyer(other, entry));
  // An equal score keeps the earlier run's turn, which breaks ties.
  if (earlier && earlier.score >= entry.score)
    return relay.map((other) => (other === earlier && isBetter(entry, earlier) ? entry : other));
  const all = [entry, ...relay.filter((other) => other !== earlier)];
  const wanted = new Set([...all.slice(0, NEWEST_KEPT), carrierOf(all) ?? entry, ...byScore(all)]);
  const kept = [...wanted].slice(0, MOST_IN_A_RELAY);
  return all.filter((each) => kept.includes(each));
}

/** One entry's text. Without `flapsRoom` it is just the flyer, of the run that the link holds in its usual form. */
export function entryToText({ flyer, score, flaps, isWhole }: Entry, flapsRoom?: number): string {
  const { id, bird } = flyer ?? { id: 0, bird: 0 };
  if (flapsRoom === undefined) return toDigits(id, 3) + toDigit(bird);
  const waits = flapsToText(flaps);
  const mark = isWhole && waits.length <= flapsRoom && score < THREE_DIGITS ? WHOLE : 0;
  return toDigits(id, 3) + toDigit(bird + mark) + toDigits(score, 3) + waits.slice(0, flapsRoom);
}

/** The relay that `text` makes of a link's run. An entry that its flaps do not bear out is left out, and costs no other. */
export function relayFromText<C extends Course>(text: string, run: Run<C>): Entry<C>[] {
  const relay: Entry<C>[] = [];
  let hasRun = false;
  for (const part of text.split('.').slice(0, MOST_IN_A_RELAY)) {
    if (!ENTRY_SHAPE.test(part)) continue;
    const flyer = { id: digitsAt(part, 0, 3), bird: digitAt(part, 3) % WHOLE };
    if (part.length > 4) {
      const flaps = flapsFromText(part.slice(7));
      const entry = {
        course: run.course,
        flyer,
        score: digitsAt(part, 4, 3),
        flaps,
        isWhole: digitAt(part, 3) >= WHOLE,
      };
      if (isGenuine(entry)) relay.push(entry);
    } else if (!hasRun) {
      hasRun = true;
      relay.push({ ...run, flyer });
    }
  }
  return hasRun ? relay : [run, ...relay].slice(0, MOST_IN_A_RELAY);
}
