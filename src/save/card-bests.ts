import { flapsFromText, flapsToText } from '../formats/alphabet';
import { courseToText } from '../formats/course-text';
import { LONGEST_QUERY } from '../formats/link';
import { isBetter } from '../formats/relay';
import { hasFinish, type ListedCourse } from '../rules/listed-course';
import { isGenuine, type Run } from '../rules/run';
import type { SeededCourse } from '../rules/seeded-course';
import type { Storage } from './storage';

const KEY = 'bests';
const COURSES_KEPT = 30;

type AnyCourse = SeededCourse | ListedCourse;

interface StoredBest {
  readonly course: string;
  readonly score: number;
  readonly flaps: string;
  readonly isWhole: boolean;
}

const nameOf = (course: AnyCourse): string =>
  hasFinish(course) ? courseToText(course) : `${course.rules.version}.${course.mode}.${course.seed}`;

function isStoredBest(value: unknown): value is StoredBest {
  const { course, score, flaps } = Object(value);
  return typeof course === 'string' && Number.isInteger(score) && typeof flaps === 'string' && /^[\w-]*$/.test(flaps);
}

/**
 * The player's best run on each of the last few courses that came on a card, so that a worse try does not replace it.
 * These count for no record, so they have their own storage key outside the save.
 */
export class CardBests {
  /** Oldest first. */
  private bests: StoredBest[] = [];
  private hasRead = false;

  constructor(private readonly storage: Storage) {}

  on<C extends AnyCourse>(course: C): Run<C> | undefined {
    if (!this.hasRead) this.read();
    const name = nameOf(course);
    const best = this.bests.find((each) => each.course === name);
    const run = best && { course, score: best.score, flaps: flapsFromText(best.flaps), isWhole: best.isWhole === true };
    return run && isGenuine(run) ? run : undefined;
  }

  offer(run: Run<AnyCourse>): void {
    // Another window may have stored bests of its own.
    if (this.hasRead) this.read();
    const before = this.on(run.course);
    if (before && !isBetter(run, before)) return;
    const flaps = flapsToText(run.flaps);
    // No card has room for more flaps than this.
    const isWhole = run.isWhole && flaps.length <= LONGEST_QUERY;
    this.keep({ course: nameOf(run.course), score: run.score, flaps: flaps.slice(0, LONGEST_QUERY), isWhole });
    try {
      if (this.hasRead) this.storage.write(KEY, this.bests);
    } catch {
      // The best still stands until the game is closed, and goes out with the next write.
    }
  }

  private keep(best: StoredBest): void {
    this.bests = [...this.bests.filter(({ course }) => course !== best.course), best].slice(-COURSES_KEPT);
  }

  private read(): void {
    try {
      const stored = this.storage.read(KEY);
      const flownMeanwhile = this.bests;
      this.bests = Array.isArray(stored) ? stored.filter(isStoredBest) : [];
      this.hasRead = true;
      for (const best of flownMeanwhile)
        if (!this.bests.some(({ course, score }) => course === best.course && score >= best.score)) this.keep(best);
    } catch {
      // The read is retried at the next use. Until it succeeds, nothing is written over the stored bests.
    }
  }
}
