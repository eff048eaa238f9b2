import type { Container } from '../../adapter';
import { seal } from '../features/levels/seal';
import type { StandingsRow } from '../friends/standings';
import { standingsPitch, standingsTable } from '../friends/standings-table';
import { LOCK_MS, READ_MS, Screen } from '../navigation/screen';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { hasFinish } from '../rules/listed-course';
import { Colour } from '../ui/colours';
import { easeOutBack, progress } from '../ui/easing';
import type { Undo } from '../ui/pointer';
import type { Ui } from '../ui/ui';
import { CENTRE_X } from '../ui/viewport';
import type { DockItem } from '../ui/widgets/dock';
import { Fireworks } from '../ui/widgets/fireworks';
import { LegalNotices } from '../ui/widgets/legal-notices';
import type { TapHint } from '../ui/widgets/tap-hint';
import { CourseProgress } from './course-progress';

const STAMP_MS = 280;

/** What the screen says and offers. */
export interface CoursePage {
  /** On the lantern, in small glyphs, so that any word will do. */
  readonly title: string;
  readonly line?: string;
  /** A caption for each of a level's seals, and as bits those that are won and those that were won just now. */
  readonly seals?: { readonly captions: readonly string[]; readonly won: number; readonly fresh: number };
  readonly standings?: readonly StandingsRow[];
  /** A smaller line, under the first. */
  readonly detail?: string;
  /** What a tap will do. */
  readonly prompt: string;
  readonly choices: readonly DockItem[];
  /** For a screen that a link can open, in place of the title. */
  readonly hasNotices?: boolean;
}

export interface CourseActions {
  /** Asked again whenever the screen is laid out. */
  page(): CoursePage;
  tap(): Undo | undefined;
  back(): void;
  /** For a page with something to celebrate. It is called as the screen comes up. */
  celebrate?(fireworks: Fireworks): void;
  isMotionReduced(): boolean;
}

/** Before or after a flight: what the course is, how far the player got, and what a tap will do. */
export class CourseScreen extends Screen {
  private hint!: TapHint;
  private fireworks!: Fireworks;
  private hasCelebrated = false;
  /** Nothing may stand before the first tap on a friend's card. */
  private isFromLink = false;
  private stamps: Container[] = [];

  constructor(
    ui: Ui,
    override readonly race: Race<Course>,
    private readonly actions: CourseActions,
  ) {
    super(ui);
  }

  override get isBusy(): boolean {
    return this.race.hasStarted && this.age < READ_MS;
  }

  override get isLocked(): boolean {
    return this.age < LOCK_MS && !this.isFromLink;
  }

  override tap(): Undo | undefined {
    return this.actions.tap();
  }

  override worldMs(ms: number): number {
    return ms;
  }

  override get hidesToasts(): boolean {
    return this.age < (this.stamps.length + 1) * STAMP_MS;
  }

  override update(ms: number): boolean {
    if (!this.hasCelebrated) this.actions.celebrate?.(this.fireworks);
    this.hasCelebrated = true;
    this.fireworks.update(ms);
    const age = this.actions.isMotionReduced() ? Infinity : this.age;
    this.hint.draw(this.age);
    this.stamps.forEach((stamp, order) => {
      stamp.scale.set(0.92 * easeOutBack(progress(age, (order + 0.5) * STAMP_MS, STAMP_MS)));
    });
    return true;
  }

  protected *build(): Generator<void> {
    const { atlas } = this.ui;
    const { title, line, detail, seals, standings = [], prompt, choices, hasNotices } = this.actions.page();
    const { course, player } = this.race;
    this.isFromLink = hasNotices === true;
    const hasBar = hasFinish(course) && player.progress.distance > 0 && !player.hasFinished && standings.length === 0;
    const tableHeight = standings.length * standingsPitch(standings.length);
    const height = 86 + (line ? 66 : 0) + (detail ? 50 : 0) + tableHeight + (hasBar ? 66 : 0) + (seals ? 164 : 0);
    const top = this.addTopPanel(title, height);
    let y = top + 62;
    if (line) this.addLabel(line, { x: CENTRE_X, y: y + 30, size: 38, colour: Colour.vermilion, maxWidth: 540 });
    if (line) y += 66;
    if (detail) this.addLabel(detail, { x: CENTRE_X, y: y + 16, size: 28, colour: Colour.softInk, maxWidth: 560 });
    if (detail) y += 50;
    this.addChild(standingsTable(atlas, standings)).position.set(CENTRE_X, y - 4);
    y += tableHeight;
    if (hasBar) this.addChild(new CourseProgress(atlas, this.race, 460)).position.set(CENTRE_X, y + 34);
    if (hasBar) y += 66;
    this.stamps = [];
    seals?.captions.forEach((caption, which) => {
      const x = CENTRE_X + (which - 1) * 186;
      const isFresh = (seals.fresh >> which) & 1;
      this.addChild(seal(atlas, which, ((seals.won & ~seals.fresh) >> which) % 2 === 1, x, y + 54, 92));
      if (isFresh) this.stamps.push(this.addChild(seal(atlas, which, true, x, y + 54, 0)));
      this.addLabel(caption, { x, y: y + 128, size: 25, colour: Colour.softInk, maxWidth: 176 });
    });
    this.fireworks = this.addChild(new Fireworks(atlas, this.actions.isMotionReduced()));
    this.fireworks.position.set(CENTRE_X, top);
    const lowest = hasNotices ? this.addChild(new LegalNotices(this.ui)).topEdge : undefined;
    this.addBackButton(this.actions.back);
    this.hint = yield* this.addChoices(prompt, choices, 220, lowest);
  }
}
