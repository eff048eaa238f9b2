import { Sprite, type Texture } from '../../adapter';
import { MARKER_HEIGHT, MARKER_WIDTH } from '../formats/open-data-messages';
import type { Rankings } from '../friends/rankings';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { hasFinish } from '../rules/listed-course';
import type { SeededCourse } from '../rules/seeded-course';
import { periodOf } from '../save/records';

/** The open data context never says when it has drawn, so its picture is fetched this long after a message. */
const DRAWING_MS = 120;
/** The picture is also fetched at these times after take-off, since the friends may still be loading. */
const FIRST_LOOKS_MS = [DRAWING_MS, 700, 2200];

/** The next friend to beat. The open data context draws it; this copies the picture when it can have changed. */
export class FriendMarker extends Sprite {
  private age = 0;
  private readonly looks = [...FIRST_LOOKS_MS];

  /** Undefined without consent, and for a run that no ranking counts. */
  static create(
    rankings: Rankings,
    { course, day, isRanked, player }: Race<Course>,
    scale: number,
  ): FriendMarker | undefined {
    if (!isRanked || hasFinish(course)) return undefined;
    const texture = rankings.picture(MARKER_WIDTH * scale, MARKER_HEIGHT * scale);
    if (!texture) return undefined;
    const { mode } = course as SeededCourse;
    const board = { mode, period: periodOf(mode, day) };
    rankings.post({ type: 'marker', board, scale, words: rankings.words, score: player.score });
    return new FriendMarker(rankings, texture);
  }

  private constructor(
    private readonly rankings: Rankings,
    texture: Texture,
  ) {
    super({ texture, anchor: 0.5, width: MARKER_WIDTH, height: MARKER_HEIGHT, alpha: 0 });
  }

  scored(score: number): void {
    this.rankings.post({ type: 'score', score });
    this.looks.unshift(this.age + DRAWING_MS);
  }

  update(ms: number): void {
    this.age += ms;
    if (this.looks.length === 0 || this.age < (this.looks[0] as number)) return;
    this.looks.shift();
    this.texture.source.update();
    this.alpha = 1;
  }
}
