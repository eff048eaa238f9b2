import { Container } from '../../../adapter';
import { dateOf } from '../../formats/calendar';
import { standingsPitch, standingsTable } from '../../friends/standings-table';
import { opponentIn } from '../../race/choose-race';
import { MEDAL_SCORES, medalsEarned } from '../../rules/medals';
import { type Atlas, LATE_SHEETS } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { easeOut, easeOutBack, progress } from '../../ui/easing';
import { Label } from '../../ui/label';
import { Plate } from '../../ui/plate';
import { Scoreboard } from '../../ui/widgets/scoreboard';
import { plaque, progressBar } from '../../ui/widgets/tags';
import type { Translate } from '../../ui/words';
import { type Flourish, lanterns, newBird, recordSeal, SETTLED_MS, shiningMedal } from './flourishes';
import { goalStrip, stripPlate } from './goal-strip';
import type { Result } from './result';

const MEDALS = [1, 2, 3, 4] as const;
const MEDALS_Y = 304;
const SCORE_TINT = 0xffc84a;
const HEIGHT = 470;
const STANDINGS_Y = 196;
const STRIP_Y = 482;
const HEIGHT_WITH_STRIP = 572;
/** The score has counted up by then, and the first moment begins. */
const COUNTED_MS = 520;
const STAMP_MS = 260;
/** Moments take turns, so that each is seen and heard. */
const MOMENT_MS = 600;
const FADE_MS = 100;

/** One thing to celebrate, and when its turn comes. */
export interface Celebration extends Flourish {
  readonly moment: 'win' | 'record' | 'medal' | 'bird';
  readonly atMs: number;
}

const medalX = (medal: number): number => (medal - 2.5) * 124;

/** The result's panel, with its heading's middle at the origin. */
export class ResultPanel extends Container {
  readonly celebrations: Celebration[] = [];
  private score!: Scoreboard;
  private readonly stamps: Container[] = [];

  constructor(private readonly result: Result) {
    super();
  }

  /** Makes its parts, with a pause after each. */
  *assemble(atlas: Atlas, t: Translate, isPastDaily: boolean): Generator<void> {
    const { result } = this;
    const { race, best, isRecord, newBird: bird, nextGoal, verdict } = result;
    const { mode } = race.course;
    const rival = opponentIn(race);
    const { standings } = result;
    // The strip is an extra, so the result does not wait for its sheets.
    const hasStrip = !standings && atlas.hasSheets(LATE_SHEETS);
    const showsBird = hasStrip && bird;
    const strip = hasStrip && nextGoal && !bird ? goalStrip(atlas, t, nextGoal, STRIP_Y) : undefined;
    yield;
    const height = standings
      ? STANDINGS_Y + standings.length * standingsPitch(standings.length) + 40
      : showsBird || strip
        ? HEIGHT_WITH_STRIP
        : HEIGHT;
    this.addChild(new Plate(atlas, 'panel', { y: height / 2, width: 620, height }));
    if (strip) this.addChild(strip);
    if (showsBird) this.addChild(stripPlate(atlas, Colour.shadedPaper, STRIP_Y));
    this.addChild(plaque(atlas, t(verdict ?? mode), 0, 0));
    this.score = this.addChild(new Scoreboard(atlas, 0, 126, 1.15));
    this.score.tint = SCORE_TINT;
    yield;

    const bestLine = isPastDaily
      ? `${dateOf(race.day)}  ${t('best', best)}`
      : t(mode === 'daily' ? 'todaysBest' : 'best', best);
    const rivalLine = rival && t(rival.who === 'friend' ? 'friendScored' : 'ghostScored', rival.score);
    if (verdict === 'win') this.celebrate('win', lanterns(atlas, 316, 8));
    if (isRecord) this.celebrate('record', recordSeal(atlas, t('newRecord'), 190, 78));
    if (standings) {
      this.addChild(standingsTable(atlas, standings)).y = STANDINGS_Y;
      return;
    }
    this.addChild(new Label(atlas, rivalLine ?? bestLine, { y: 212, size: 34 }));
    yield;
    yield* this.addMedals(atlas, t);
    if (showsBird) this.celebrate('bird', newBird(atlas, bird, t('newBird', t(bird)), STRIP_Y));
  }

  private *addMedals(atlas: Atlas, t: Translate): Generator<void> {
    const {
      score,
      course: { mode },
    } = this.result.run;
    const earned = medalsEarned(mode, score);
    const owned = medalsEarned(mode, Math.max(score, this.result.allTimeBest));
    const needed = MEDAL_SCORES[mode];
    for (const medal of MEDALS) {
      const x = medalX(medal);
      // An unearned medal shows the score that it takes, so that earned and unearned differ in more than colour.
      const outline = this.addChild(atlas.sprite(`medal/${medal}`, x, MEDALS_Y));
      outline.scale.set(0.8);
      outline.alpha = 0.2;
      this.addChild(new Label(atlas, String(needed[medal - 1]), { x, y: MEDALS_Y, size: 38, colour: Colour.softInk }));
      if (medal <= owned && medal !== earned)
        this.stamps.push(this.addChild(atlas.sprite(`medal/${medal}`, x, MEDALS_Y)));
    }
    yield;
    const next = MEDALS[owned];
    const [from, to] = [(earned === owned && needed[owned - 1]) || 0, needed[owned] ?? score];
    this.addChild(progressBar(atlas, next ? (score - from) / (to - from) : 1, 0, 380, 450, Colour.shadedPaper));
    const toGo = next ? t('toMedal', to - score, t(`medal${next}`)) : t('allMedals');
    this.addChild(new Label(atlas, toGo, { y: 412, size: 27, colour: Colour.softInk }));
    yield;
    const finest = MEDALS[earned - 1];
    if (finest) this.celebrate('medal', shiningMedal(atlas, atlas.sprite(`medal/${finest}`, medalX(finest), MEDALS_Y)));
  }

  /** When `isCalm`, what is celebrated only fades in. */
  draw(ms: number, isCalm: boolean): void {
    this.score.value = Math.round(this.result.run.score * easeOut(progress(ms, 0, COUNTED_MS)));
    this.stamps.forEach((stamp, order) => {
      stamp.scale.set(0.92 * easeOutBack(progress(ms, COUNTED_MS / 2 + order * 90, STAMP_MS)));
    });
    for (const { view, pose, atMs } of this.celebrations) {
      const since = ms - (isCalm ? COUNTED_MS : atMs);
      view.alpha = progress(since, 0, FADE_MS);
      pose(isCalm ? SETTLED_MS : SETTLED_MS * progress(since, 0, SETTLED_MS));
    }
  }

  private celebrate(moment: Celebration['moment'], flourish: Flourish): void {
    this.addChild(flourish.view);
    this.celebrations.push({ ...flourish, moment, atMs: COUNTED_MS + this.celebrations.length * MOMENT_MS });
  }
}
