import type { Container } from '../../adapter';
import type { StandingsRow } from '../friends/standings';
import { standingsPitch, standingsTable } from '../friends/standings-table';
import { LOCK_MS, READ_MS, Screen } from '../navigation/screen';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { hasFinish } from '../rules/listed-course';
import { Colour } from '../ui/colours';
import type { Undo } from '../ui/pointer';
import type { Ui } from '../ui/ui';
import { CENTRE_X } from '../ui/viewport';
import type { DockItem } from '../ui/widgets/dock';
import { Fireworks } from '../ui/widgets/fireworks';
import { LegalNotices } from '../ui/widgets/legal-notices';
import type { TapHint } from '../ui/widgets/tap-hint';
import { CourseProgress } from './course-progress';

/** A feature's own part of the panel. Its origin is the middle of its top edge. */
export interface PageBody extends Container {
  readonly panelHeight: number;
  /** Its animation is over by then. Toasts wait for that. */
  readonly settledMs: number;
  draw(ms: number): void;
}

/** What the screen says and offers. */
export interface CoursePage {
  /** Shown on the lantern. It is drawn from the small glyphs, so it need not be one of the `headings`. */
  readonly title: string;
  readonly line?: string;
  readonly body?: PageBody;
  readonly standings?: readonly StandingsRow[];
  /** A smaller line, under the first. */
  readonly detail?: string;
  /** What a tap will do. */
  readonly prompt: string;
  readonly choices: readonly DockItem[];
  /** True for a page that a card opens. Cards skip the title, so the legal notices are shown here. */
  readonly hasNotices?: boolean;
}

interface Actions {
  /** Asked again whenever the screen is laid out. */
  page(): CoursePage;
  tap(): Undo | undefined;
  back(): void;
  /** Called in every frame. */
  celebrate(fireworks: Fireworks): void;
}

/** Before or after a flight: what the course is, how far the player got, and what a tap will do. */
export class CourseScreen extends Screen {
  private hint!: TapHint;
  private fireworks!: Fireworks;
  /** A page that a card opens takes its first tap at once. */
  private isFromLink = false;
  private body: PageBody | undefined;

  constructor(
    ui: Ui,
    override readonly race: Race<Course>,
    private readonly actions: Actions,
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
    return this.age < (this.body?.settledMs ?? LOCK_MS);
  }

  override update(ms: number): boolean {
    this.actions.celebrate(this.fireworks);
    this.fireworks.update(ms);
    this.hint.draw(this.age);
    this.body?.draw(this.ui.isMotionReduced ? Infinity : this.age);
    return true;
  }

  protected *build(): Generator<void> {
    const { atlas } = this.ui;
    const { title, line, detail, body, standings = [], prompt, choices, hasNotices } = this.actions.page();
    const { course, player } = this.race;
    this.isFromLink = hasNotices === true;
    const hasBar = hasFinish(course) && player.progress.distance > 0 && !player.hasFinished && standings.length === 0;
    const tableHeight = standings.length * standingsPitch(standings.length);
    const height =
      86 + (line ? 66 : 0) + (detail ? 50 : 0) + tableHeight + (hasBar ? 66 : 0) + (body?.panelHeight ?? 0);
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
    this.body = body && this.addChild(body);
    body?.position.set(CENTRE_X, y);
    this.fireworks = this.addChild(new Fireworks(atlas, this.ui.isMotionReduced));
    this.fireworks.position.set(CENTRE_X, top);
    const lowest = hasNotices ? this.addChild(new LegalNotices(this.ui)).topEdge : undefined;
    this.addBackButton(this.actions.back);
    this.hint = yield* this.addChoices(prompt, choices, 220, lowest);
  }
}
