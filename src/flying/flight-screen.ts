import { Screen } from '../navigation/screen';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { Happened } from '../rules/happened';
import { hasFinish } from '../rules/listed-course';
import type { Ui } from '../ui/ui';
import { CENTRE_X } from '../ui/viewport';
import { Scoreboard } from '../ui/widgets/scoreboard';
import { CourseProgress } from './course-progress';
import { JourneyNotes } from './journey-notes';
import { PerfectNotes } from './perfect-notes';

/** The picture holds still for this long at a crash, and the result follows while the bird is still falling. */
const FREEZE_MS = 90;
const RESULT_AFTER_MS = 560;
/** The result's layout starts this long after the crash: late, so that its buttons can avoid the very last taps. */
const PREPARE_AFTER_MS = 360;

/** What playing and watching a replay share: a race runs behind it, and it shows the score, or how far is left. */
export abstract class FlightScreen extends Screen {
  private scoreboard: Scoreboard | undefined;
  private progress: CourseProgress | undefined;
  private notes: JourneyNotes | undefined;
  private perfects: PerfectNotes | undefined;
  private sinceCrash = 0;

  constructor(
    ui: Ui,
    override readonly race: Race<Course>,
  ) {
    super(ui);
  }

  override get isBusy(): boolean {
    return true;
  }

  /** Where a line of status sits on the ground, clear of the home bar. */
  protected get statusY(): number {
    return Math.min(1250, this.ui.viewport.safe.bottom - 56);
  }

  override worldMs(ms: number): number | undefined {
    const { phase, hasFinished } = this.race.player;
    return phase !== 'flying' && !hasFinished && this.sinceCrash + ms <= FREEZE_MS ? 0 : ms;
  }

  override update(ms: number): boolean {
    const { sinceCrash } = this;
    const { happened, isMoving, score } = this.race.player;
    if (!isMoving && !(happened & Happened.crashed)) this.sinceCrash += ms;
    if (this.scoreboard && happened & Happened.scored) {
      this.scoreboard.value = score;
      this.scoreboard.pop();
    }
    this.scoreboard?.update(ms);
    this.progress?.update();
    this.notes?.update(ms, happened);
    this.perfects?.update(ms, happened);
    this.react(happened, ms);
    if (sinceCrash < PREPARE_AFTER_MS && this.sinceCrash >= PREPARE_AFTER_MS) this.prepare?.();
    if (this.sinceCrash >= RESULT_AFTER_MS) this.end();
    return true;
  }

  protected build(): void {
    const { atlas, t, viewport } = this.ui;
    const { course, player } = this.race;
    this.perfects = course.hasPerfects ? this.addChild(new PerfectNotes(this.ui, player)) : undefined;
    if (hasFinish(course)) {
      this.progress = this.addChild(new CourseProgress(atlas, this.race, 400, t));
      this.progress.position.set(CENTRE_X + 30, Math.max(viewport.headroom + 50, this.corner().y));
      return;
    }
    this.scoreboard = this.addChild(new Scoreboard(atlas, CENTRE_X, viewport.headroom + 84));
    this.scoreboard.value = player.score;
    this.notes = course.seasons.length > 0 ? this.addChild(new JourneyNotes(atlas, t, player)) : undefined;
  }

  protected prepare?(): void;
  protected abstract react(happened: number, ms: number): void;
  protected abstract end(): void;
}
