// A course in the making, and its text in the save. docs/formats.md describes that.
import { flapsToText } from '../../formats/alphabet';
import { courseFromText, courseToText, MADE_FORM, madeRunFromText } from '../../formats/course-text';
import { LONGEST_QUERY, madeQuery } from '../../formats/link';
import type { Unreadable } from '../../formats/run-text';
import type { ListedCourse } from '../../rules/listed-course';
import { record, replay } from '../../rules/run';

export interface Draft {
  readonly course: ListedCourse;
  /** The author's flight from its start to its finish, if one finishes the course as it now is. */
  readonly flaps?: readonly number[] | undefined;
}

export const draftToText = ({ course, flaps }: Draft): string =>
  courseToText(course) + (flaps ? `.${flapsToText(flaps)}` : '');

/** The course alone, which takes no replay to read. */
export const courseOfDraft = (text: string): ListedCourse | Unreadable => courseFromText(text.split('.', 2).join('.'));

/** A flight that does not finish the course is dropped, and the course is kept. */
export function draftFromText(text: string): Draft | Unreadable {
  const run = madeRunFromText(`${MADE_FORM}.${text}`);
  if (typeof run !== 'string') return run;
  const course = courseOfDraft(text);
  return typeof course === 'string' ? course : { course };
}

/** How many more characters the draft's link could hold. A flap takes about one. */
export const roomInLink = ({ course, flaps = [] }: Draft): number =>
  LONGEST_QUERY - madeQuery({ course, flaps }).length;

/** The link of a draft that may be shared. */
export const queryOfDraft = ({ course, flaps }: Draft): string | undefined =>
  flaps && roomInLink({ course, flaps }) >= 0 ? madeQuery({ course, flaps }) : undefined;

/** The course with the best of the flights that finish it: one that fits in a link, then the most feathers, then the first. */
export function withBestFlight(course: ListedCourse, flights: readonly (readonly number[])[]): Draft {
  // No link carries an empty course.
  if (course.pieces.length === 0) return { course };
  const finishes = flights
    .map((flaps) => replay({ course, flaps }))
    .filter(({ hasFinished }) => hasFinished)
    .map(record);
  const shareable = finishes.filter((run) => roomInLink(run) >= 0);
  const choices = shareable.length > 0 ? shareable : finishes;
  const bestScore = Math.max(...choices.map(({ score }) => score));
  const best = choices.find(({ score }) => score === bestScore);
  return best ? { course, flaps: best.flaps } : { course };
}
