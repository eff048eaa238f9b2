import type { Container } from '../../adapter';
import type { StandingsRow } from '../friends/standings';
import { standingsPitch, standingsTable } from '../friends/standings-table';
import { LOCK_MS, READ_MS, Screen } from '../navigation/screen';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { FINISH_SCORE } from '../rules/flight';
import { hasFinish } from '../rules/listed-course';
import type { PieceKind } from '../rules/pieces';
import { Colour } from '../ui/colours';
import { progress } from '../ui/easing';
import { Plate } from '../ui/plate';
import type { Undo } from '../ui/pointer';
import type { Ui } from '../ui/ui';
import { CENTRE_X } from '../ui/viewport';
import type { DockItem } from '../ui/widgets/dock';
import { Fireworks } from '../ui/widgets/fireworks';
import { LegalNotices } from '../ui/widgets/legal-notices';
import type { TapHint } from '../ui/widgets/tap-hint';
import { CourseProgress } from './course-progress';
import { PIECE_CARD_HEIGHT, pieceCard } from './piece-card';
import type { TappingThumb } from './tapping-thumb';

/** A finish is on screen for at least this long before it takes a tap. */
const FINISH_LOCK_MS = 600;
const PROMPT_FADE_MS = 150;
const GOAL_HEIGHT = 62;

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
  readonly detail?: string | undefined;
  /** One near thing to try for. A result that names none gets `nearGoal`'s. */
  readonly goal?: string | undefined;
  /** A piece that the flight will introduce. It is easier to read about before take-off. */
  readonly newPiece?: PieceKind | undefined;
  /** What a tap will do. */
  readonly prompt: string;
  /** Moves the prompt and its hand from the middle, where they would hide something. */
  readonly promptX?: number | undefined;
  readonly choices: readonly DockItem[];
  /** True for a page that a card opens. Cards skip the title, so the legal notices are shown here. */
  readonly hasNotices?: boolean;
}

interface Actions {
  /** Asked again whenever the screen is laid out. */
  page(): CoursePage;
  tap(): Undo | undefined;
  back(): void;
  /** Whether the player is coming back to this page. */
  readonly wasSeen: boolean;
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
  /** How long it has been taking taps. */
  private readyMs = 0;

  constructor(
    ui: Ui,
    override readonly race: Race<Course>,
    private readonly thumb: TappingThumb,
    private readonly actions: Actions,
  ) {
    super(ui);
  }

  override get isBusy(): boolean {
    return this.race.hasStarted && this.age < READ_MS;
  }

  /** A locked screen hears no taps, so one that is waiting for the thumb to pause stays unlocked, and drops them itself. */
  override get isLocked(): boolean {
    if (this.isFromLink || this.thumb.isTapping) return false;
    const isNewFinish = this.race.player.hasFinished && !this.actions.wasSeen;
    return this.age < (isNewFinish ? Math.max(FINISH_LOCK_MS, this.body?.settledMs ?? 0) : LOCK_MS);
  }

  override tap(): Undo | undefined {
    if (!this.thumb.isTapping) return this.actions.tap();
    this.thumb.tap();
    return undefined;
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
    this.thumb.update(ms);
    if (!this.isLocked && !this.thumb.isTapping) this.readyMs += ms;
    this.drawPrompt();
    this.body?.draw(this.ui.isMotionReduced || this.actions.wasSeen ? Infinity : this.age);
    return true;
  }

  protected override mayPress(): boolean {
    return !this.thumb.isTapping;
  }

  protected *build(): Generator<void> {
    const { atlas } = this.ui;
    const page = this.actions.page();
    this.isFromLink = page.hasNotices === true;
    // First, so that it bursts from behind the panel and falls behind the words.
    this.fireworks = this.addChild(new Fireworks(atlas, this.ui.isMotionReduced));
    const bottom = this.addPanel(page);
    this.fireworks.position.set(CENTRE_X, bottom);
    // Under a panel with the bar, the card would cover the bird.
    if (page.newPiece && this.barHeight === 0) {
      this.addChild(pieceCard(this.ui, page.newPiece)).position.set(CENTRE_X, bottom + 16 + PIECE_CARD_HEIGHT / 2);
      this.toRead.push([bottom + 16, bottom + 16 + PIECE_CARD_HEIGHT]);
    }
    const lowest = page.hasNotices ? this.addChild(new LegalNotices(this.ui)).topEdge : undefined;
    this.addBackButton(this.actions.back);
    this.hint = yield* this.addChoices(page.prompt, page.choices, 220, lowest);
    for (const part of [this.hint, this.prompt]) if (part) part.x = page.promptX ?? CENTRE_X;
    this.drawPrompt();
  }

  /** Returns where its lower edge is. */
  private addPanel({ title, line, detail, body, goal, standings = [] }: CoursePage): number {
    const { atlas, t } = this.ui;
    const barHeight = standings.length === 0 ? this.barHeight : 0;
    const tableHeight = standings.length * standingsPitch(standings.length);
    const linesHeight = (line ? 66 : 0) + (detail ? 50 : 0) + (goal ? GOAL_HEIGHT : 0);
    const height = 86 + linesHeight + tableHeight + barHeight + (body?.panelHeight ?? 0);
    const top = this.addTopPanel(title, height);
    let y = top + 62;
    if (line) this.addLabel(line, { x: CENTRE_X, y: y + 30, size: 38, colour: Colour.vermilion, maxWidth: 540 });
    if (line) y += 66;
    if (detail) this.addLabel(detail, { x: CENTRE_X, y: y + 16, size: 28, colour: Colour.softInk, maxWidth: 560 });
    if (detail) y += 50;
    this.addChild(standingsTable(atlas, standings)).position.set(CENTRE_X, y - 4);
    y += tableHeight;
    if (barHeight) this.addChild(new CourseProgress(atlas, this.race, 460, t)).position.set(CENTRE_X, y + 30);
    y += barHeight;
    this.body = body && this.addChild(body);
    body?.position.set(CENTRE_X, y);
    y += body?.panelHeight ?? 0;
    if (goal) this.addGoal(goal, y + 22);
    return top + height;
  }

  /** On a pale strip as wide as the panel allows, so that it is not taken for a button. */
  private addGoal(goal: string, y: number): void {
    this.addChild(
      new Plate(this.ui.atlas, 'pill', { x: CENTRE_X, y, width: 540, height: 52, colour: Colour.shadedPaper }),
    );
    this.addLabel(goal, { x: CENTRE_X, y, size: 30, colour: Colour.water, maxWidth: 500 });
  }

  /** The bar is shown if it has something to say: how far the player is, or how far the best flight went. */
  private get barHeight(): number {
    const { course, player, leader } = this.race;
    if (!hasFinish(course) || player.hasFinished) return 0;
    if (leader && leader.score < FINISH_SCORE && leader.score >= player.score) return 104;
    return player.progress.distance > 0 ? 66 : 0;
  }

  /** A finish asks for a tap only once it will take one. */
  private drawPrompt(): void {
    const { hint, prompt } = this;
    hint.draw(this.age);
    hint.alpha = this.race.player.hasFinished ? progress(this.readyMs, 0, PROMPT_FADE_MS) : 1;
    if (prompt) prompt.alpha = hint.alpha;
  }
}
