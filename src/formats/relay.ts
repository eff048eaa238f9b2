// A relay: the runs that one card has gathered. docs/formats.md describes its text.
import type { Course } from '../rules/course';
import { hasFinish } from '../rules/listed-course';
import { finishes, isGenuine, type Run } from '../rules/run';
import type { SeededCourse } from '../rules/seeded-course';
import { digitAt, digitsAt, flapsFromText, flapsToText, toDigit, toDigits } from './alphabet';

const MOST_IN_A_RELAY = 6;
/** The newest runs are kept whatever they scored. The other slots go to the carrier, and then to the best scores. */
const NEWEST_KEPT = 2;
/** One more than the largest id or score, each of which is written in three digits. */
export const THREE_DIGITS = 64 ** 3;
/** A flag added to the bird's digit when the entry's flaps reach the end of its run. */
const WHOLE = 32;
/** An id is hashed from only the first flaps, so that truncating the link does not change it. */
const FLAPS_IN_AN_ID = 16;
const ENTRY_SHAPE = /^[\w-]{4}(?:[\w-]{3,})?$/;

/** Who flew a run. The id is a device's random number, which also picks its name; 0 is somebody unknown. */
export interface Flyer {
  readonly id: number;
  /** An index into `BIRDS`. */
  readonly bird: number;
}

export interface Entry<C extends Course = Course> extends Run<C> {
  readonly flyer?: Flyer;
}

/** Best first. Of two equal scores, the earlier flown is the better. `relay` is newest first, as all relays are. */
export const byScore = <E extends Entry>(relay: readonly E[]): E[] =>
  [...relay].sort((a, b) => b.score - a.score || relay.indexOf(b) - relay.indexOf(a));

/** The carrier is the run whose text also encodes the course: the newest, or on a listed course the shortest finish. */
export const carrierOf = <E extends Entry>(relay: readonly E[]): E | undefined =>
  relay[0] && hasFinish(relay[0].course)
    ? relay.filter(finishes).sort((a, b) => a.flaps.length - b.flaps.length)[0]
    : relay[0];

/** A flyer for a run that came without one. The id is a hash of the run, so that its sender can compute it too. */
export function unsignedFlyer({ course, score, flaps }: Run<Course>): Flyer {
  const courseMark = hasFinish(course) ? course.length : (course as SeededCourse).seed;
  const marks = [courseMark, score, ...flaps.slice(0, FLAPS_IN_AN_ID)];
  return { id: 1 + marks.reduce((id, mark) => (id * 131 + mark) % (THREE_DIGITS - 1), 0), bird: 0 };
}

/** Id 0 is no id, which is what a player has until they first share. Such a flyer is the same only as itself. */
const isSameFlyer = ({ flyer }: Entry, other: Entry): boolean =>
  flyer !== undefined && (flyer.id === 0 ? flyer === other.flyer : flyer.id === other.flyer?.id);

/** At equal scores, a whole run beats one whose flaps were truncated. */
export const isBetter = (run: Run<Course>, other: Run<Course>): boolean =>
  run.score > other.score || (run.score === other.score && run.isWhole && !other.isWhole);

/** The relay with only the best run of each flyer. */
export const bestOfEach = <E extends Entry>(relay: readonly E[]): E[] =>
  relay.filter((entry) => !entry.flyer?.id || byScore(relay).find((other) => isSameFlyer(other, entry)) === entry);

/** The relay with a new run in it, unless its flyer has done as well before. */
export function withEntry<C extends Course>(relay: readonly Entry<C>[], entry: Entry<C>): Entry<C>[] {
  const earlier = relay.find((other) => isSameFlyer(other, entry));
  // A run of equal score takes over the earlier run's position, since position breaks ties.
  if (earlier && earlier.score >= entry.score)
    return relay.map((other) => (other === earlier && isBetter(entry, earlier) ? entry : other));
  const all = [entry, ...relay.filter((other) => other !== earlier)];
  const wanted = new Set([...all.slice(0, NEWEST_KEPT), carrierOf(all) ?? entry, ...byScore(all)]);
  const kept = [...wanted].slice(0, MOST_IN_A_RELAY);
  return all.filter((each) => kept.includes(each));
}

/** One entry's text. The carrier has no `flapsRoom`: only its flyer is written, as the link already holds its run. */
export function entryToText({ flyer, score, flaps, isWhole }: Entry, flapsRoom?: number): string {
  const { id, bird } = flyer ?? { id: 0, bird: 0 };
  if (flapsRoom === undefined) return toDigits(id, 3) + toDigit(bird);
  const flapsText = flapsToText(flaps);
  const mark = isWhole && flapsText.length <= flapsRoom && score < THREE_DIGITS ? WHOLE : 0;
  return toDigits(id, 3) + toDigit(bird + mark) + toDigits(score, 3) + flapsText.slice(0, flapsRoom);
}

/** Reads the entries that follow a link's carrier `run`. One that does not replay to its score is skipped. */
export function relayFromText<C extends Course>(text: string, run: Run<C>): Entry<C>[] {
  const relay: Entry<C>[] = [];
  let hasRun = false;
  for (const part of text.split('.').slice(0, MOST_IN_A_RELAY)) {
    if (!ENTRY_SHAPE.test(part)) continue;
    const flyer = { id: digitsAt(part, 0, 3), bird: digitAt(part, 3) % WHOLE };
    if (part.length > 4) {
      const flaps = flapsFromText(part.slice(7));
      const entry = { ...run, flyer, score: digitsAt(part, 4, 3), flaps, isWhole: digitAt(part, 3) >= WHOLE };
      if (isGenuine(entry)) relay.push(entry);
    } else if (!hasRun) {
      hasRun = true;
      relay.push({ ...run, flyer });
    }
  }
  return hasRun ? relay : [run, ...relay].slice(0, MOST_IN_A_RELAY);
}
