import { Container } from '../../../adapter';
import { placingIn } from '../../friends/standings';
import { standingsPitch, standingsTable } from '../../friends/standings-table';
import { opponentIn } from '../../race/choose-race';
import { MEDAL_SCORES, medalsEarned } from '../../rules/medals';
import type { Save } from '../../save/save';
import { dailyStreak } from '../../save/streaks';
import { type Atlas, LATE_SHEETS } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { easeOut, easeOutBack, progress } from '../../ui/easing';
import { Label } from '../../ui/label';
import { Plate } from '../../ui/plate';
import type { Ui } from '../../ui/ui';
import { Scoreboard } from '../../ui/widgets/scoreboard';
import { plaque, tag } from '../../ui/widgets/tags';
import type { Translate } from '../../ui/words';
import { type Flourish, lanterns, newBird, recordSeal, SETTLED_MS, shiningMedal } from './flourishes';
import { goalAfter, goalStrip, MEDALS, stripPlate } from './goal-strip';
import type { Result } from './result';
import { dateText, weekRow } from './week';

const SCORE_TINT = 0xffc84a;
const MEDALS_Y = 304;
const STANDINGS_Y = 196;
const PLACING = { x: -196, y: 136, size: 46, maxWidth: 170 };
const WEEK_HEIGHT = 84;
const STRIP_HEIGHT = 100;
/** A taller panel would reach the prompt, so under a long table the goal is left out. */
const TALLEST = 600;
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
  /** Known once it is assembled. */
  plateHeight = 0;
  private score!: Scoreboard;
  private readonly stamps: Container[] = [];

  constructor(private readonly result: Result) {
    super();
  }

  /** Makes its parts, with a pause after each. */
  *assemble(ui: Ui, save: Save, isPastDaily: boolean): Generator<void> {
    const { atlas, t } = ui;
    const { result } = this;
    const { race, isRecord, newBird: bird, verdict, standings } = result;
    const { mode } = race.course;
    const hasWeek = mode === 'daily' && race.isRanked;
    const bodyBottom = standings
      ? STANDINGS_Y + standings.length * standingsPitch(standings.length) + 6
      : MEDALS_Y + 66;
    const weekBottom = bodyBottom + (hasWeek && bodyBottom + WEEK_HEIGHT < TALLEST ? WEEK_HEIGHT : 0);
    const goal = goalAfter(t, result);
    // The strip is an extra, so the result does not wait for its sheets.
    const hasStrip = (bird || goal) && weekBottom + STRIP_HEIGHT < TALLEST && atlas.hasSheets(LATE_SHEETS);
    const stripY = weekBottom + STRIP_HEIGHT / 2;
    const height = weekBottom + (hasStrip ? STRIP_HEIGHT : 0) + 36;
    this.plateHeight = height;
    this.addChild(new Plate(atlas, 'panel', { y: height / 2, width: 620, height }));
    this.addChild(plaque(atlas, t(verdict ?? mode), 0, 0));
    this.score = this.addChild(new Scoreboard(atlas, 0, 126, 1.15));
    this.score.tint = SCORE_TINT;
    yield;
    if (hasStrip)
      this.addChild(goal && !bird ? goalStrip(atlas, goal, stripY) : stripPlate(atlas, Colour.shadedPaper, stripY));
    yield;
    if (weekBottom > bodyBottom) this.addChild(weekRow(ui, save, race.day, bodyBottom + WEEK_HEIGHT / 2));
    if (hasWeek) this.addChild(tag(atlas, t('streak', dailyStreak(save, race.day)), -190, 70, Colour.jade, 22));
    yield;
    if (verdict === 'win') this.celebrate('win', lanterns(atlas, 316, 8));
    if (isRecord) this.celebrate('record', recordSeal(atlas, t('newRecord'), 190, 78));
    if (standings) {
      this.addChild(standingsTable(atlas, standings)).y = STANDINGS_Y;
      const rank = placingIn(standings);
      if (rank) this.addChild(new Label(atlas, t('rank', rank), { ...PLACING, colour: Colour.vermilion }));
    } else {
      this.addChild(
        new Label(atlas, this.comparison(t, isPastDaily, atlas.hasSheets(LATE_SHEETS)), { y: 212, size: 34 }),
      );
      yield;
      yield* this.addMedals(atlas);
    }
    if (hasStrip && bird) this.celebrate('bird', newBird(atlas, bird, t('newBird', t(bird)), stripY));
  }

  /** The line under the score: the rival's score, or else the player's best. */
  private comparison(t: Translate, isPastDaily: boolean, hasNames: boolean): string {
    const { race, best } = this.result;
    const rival = opponentIn(race);
    if (rival?.who === 'friend' && rival.name && hasNames) return t('nameScored', rival.name, rival.score);
    if (rival) return t(rival.who === 'friend' ? 'friendScored' : 'ghostScored', rival.score);
    if (isPastDaily) return `${dateText(t, race.day)}  ${t('best', best)}`;
    return t(race.course.mode === 'daily' ? 'todaysBest' : 'best', best);
  }

  private *addMedals(atlas: Atlas): Generator<void> {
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
