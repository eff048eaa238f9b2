import { CourseProgress } from '../../flying/course-progress';
import { standingsPitch, standingsTable } from '../../friends/standings-table';
import type { GameContext } from '../../navigation/game-context';
import { Screen } from '../../navigation/screen';
import { Colour } from '../../ui/colours';
import { CENTRE_X } from '../../ui/viewport';
import { clearOfThumb, dock } from '../../ui/widgets/dock';
import { Fireworks } from '../../ui/widgets/fireworks';
import { LegalNotices } from '../../ui/widgets/legal-notices';
import { Scoreboard } from '../../ui/widgets/scoreboard';
import { tag } from '../../ui/widgets/tags';
import { EdgeMarkers } from './edge-markers';
import { LeaveQuestion } from './leave-question';
import type { News } from './roll-call';
import { type LivePage, roomPage } from './room-page';
import type { LiveSession } from './session';

interface Room {
  readonly session: LiveSession | undefined;
  update(ms: number, fireworks: Fireworks): void;
}

type Page = LivePage & { readonly news: News | undefined };

/** The page is asked for this often, and the screen laid out again if it has changed. */
const LOOK_EVERY_MS = 100;
/** A room holds ten, but players come and go, so a match can have more rows than this. */
const MOST_ROWS = 10;
/** Over a race, buttons are beside the corner's, where they hide no gate and no flapping thumb meets them. */
const TOP_BUTTON = { width: 164, pitch: 176, fromCorner: 150 };
const NO_FRIENDS = [] as const;

/** A room, from its lobby to its standings. It is one screen, so that no change of screen can drop a message or a tap. */
export class LiveScreen extends Screen {
  override isInFlight = false;
  override isWatched = false;
  private hasFlown = false;
  private progress: CourseProgress | undefined;
  private fireworks!: Fireworks;
  private readonly markers: EdgeMarkers;
  private readonly question: LeaveQuestion;
  private step = 0;
  private shown = '';
  private sinceLook = 0;

  constructor(
    private readonly game: GameContext,
    private readonly room: Room,
  ) {
    super(game.ui);
    this.markers = new EdgeMarkers(game.ui);
    this.question = new LeaveQuestion(game);
  }

  override get isBusy(): boolean {
    return true;
  }

  override get hidesToasts(): boolean {
    return this.isInFlight;
  }

  override tap(): undefined {
    const mayTap = this.isInFlight || (this.isConnected && !this.question.isOpen);
    if (mayTap && this.room.session?.tap(this.game.msSinceFrame())) this.game.showFlap();
  }

  override suspend(): void {
    this.room.session?.giveUpRound();
  }

  /** A live round cannot pause, and a thumb that grazes an edge must not end it. */
  override distract(): void {
    // The bird flies on.
  }

  override restore(): void {
    this.game.rooms.rejoin();
  }

  override worldMs(ms: number): number {
    return ms;
  }

  override update(ms: number): boolean {
    this.followFriends(ms);
    this.room.update(ms, this.fireworks);
    this.fireworks.update(ms);
    const { session } = this.room;
    if (!this.isConnected) session?.freeFlight.end();
    this.isInFlight = !!session && (session.isFlying || session.freeFlight.isFlying);
    this.question.update(ms);
    // The question must not cover the next step's standings or countdown.
    if (session && session.match.step !== this.step) this.question.close();
    this.step = session?.match.step ?? 0;
    // A screen that locked itself would take the player out of the room.
    this.isWatched = !this.isInFlight && this.isConnected && !session?.isSilent;
    this.hasFlown ||= this.isInFlight;
    if (session?.shownRace !== this.race) {
      this.shown = '';
      this.sinceLook = LOOK_EVERY_MS;
    }
    this.race = session?.shownRace;
    this.progress?.update();
    this.sinceLook += ms;
    // Laying the screen out again would cancel a press, so that waits until the finger lifts.
    if (this.sinceLook < LOOK_EVERY_MS || this.buttons.some(({ pressed }) => pressed)) return true;
    this.sinceLook = 0;
    this.isOutdated ||= JSON.stringify(this.page) !== this.shown;
    return true;
  }

  /** Confetti falls on, and markers stay where they are, through a change of page. */
  override *layOutInSteps(): Generator<void> {
    this.fireworks?.removeFromParent();
    this.markers.removeFromParent();
    yield* super.layOutInSteps();
    this.addChildAt(this.markers, 0);
    this.fireworks ??= new Fireworks(this.ui.atlas, this.ui.isMotionReduced);
    this.addChild(this.fireworks).position.set(CENTRE_X, 200);
  }

  protected build(): void {
    const { page } = this;
    this.shown = JSON.stringify(page);
    this.progress = undefined;
    this.addBackButton(() => this.askToLeave());
    if (page.title) this.buildPanel(page.title, page);
    else this.buildOverRace(page);
  }

  private get isConnected(): boolean {
    const { state } = this.game.rooms;
    return state === 'open' || state === 'joining';
  }

  private get page(): Page {
    const { session } = this.room;
    return { ...this.question.over(roomPage(this.game, session)), news: session?.rollCall.news };
  }

  private askToLeave(): void {
    const hasCompany = (this.room.session?.match.peers.size ?? 0) > 0;
    if (hasCompany || this.isInFlight || this.question.isOpen) this.question.toggle();
    else this.game.router.back();
    this.sinceLook = LOOK_EVERY_MS;
  }

  private followFriends(ms: number): void {
    const { session } = this.room;
    if (session && this.race)
      this.markers.follow(this.race, session.match.round < 0 ? NO_FRIENDS : session.friends, ms);
  }

  private buildPanel(title: string, { line, standings: rows = [], choices = [], prompt, news }: Page): void {
    const { atlas, viewport, thumbYs } = this.ui;
    const isMineBelow = rows.slice(MOST_ROWS).some(({ isMine }) => isMine);
    const standings = rows.filter(({ isMine }, row) => isMine || row < MOST_ROWS - (isMineBelow ? 1 : 0));
    const height = 150 + standings.length * standingsPitch(standings.length);
    const top = this.addTopPanel(title, height);
    this.addLabel(line, { x: CENTRE_X, y: top + 86, size: 31, colour: Colour.vermilion, maxWidth: 560 });
    this.addChild(standingsTable(atlas, standings)).position.set(CENTRE_X, top + 116);
    if (prompt) this.addChild(tag(atlas, prompt, CENTRE_X, top + height + 70, Colour.vermilion, 34));
    this.markers.highestY = top + height + 50;
    this.markers.alpha =
      choices.length === 0 && this.markers.hasRoomFor(this.room.session?.friends.length ?? 0) ? 1 : 0;
    // Between the corner's button and the capsule.
    if (news) this.addNews(news, CENTRE_X - 50, this.corner().y, 350);
    // An invitation skips the title, so the legal notices are shown here.
    const notices = this.hasFlown ? undefined : this.addChild(new LegalNotices(this.ui));
    const dockY = clearOfThumb(viewport, this.hasFlown ? thumbYs : [], notices?.topEdge, top + height);
    for (const button of dock(choices, dockY, 340)) this.addButton(button);
  }

  private buildOverRace({ line, isWarning, countdown, choices = [], score, prompt, news }: Page): void {
    const { atlas, viewport } = this.ui;
    const corner = this.corner();
    // Under the capsule, with room for the flag.
    const barY = Math.max(viewport.headroom + 50, corner.y + 76);
    this.markers.highestY = barY + 140;
    this.markers.alpha = 1;
    if (this.race && choices.length === 0) {
      this.progress = this.addChild(new CourseProgress(atlas, this.race, 400));
      this.progress.position.set(CENTRE_X + 30, barY);
    }
    this.addChild(tag(atlas, line, CENTRE_X + 30, barY + 70, isWarning ? Colour.vermilion : Colour.ink));
    if (news) this.addNews(news, CENTRE_X + 30, barY + 130, 400);
    if (countdown) this.addChild(new Scoreboard(atlas, CENTRE_X, 440, 1.4)).value = countdown;
    if (score) this.addChild(tag(atlas, score, CENTRE_X, 1092));
    if (prompt) this.addChild(tag(atlas, prompt, CENTRE_X, 1160, Colour.vermilion, 34));
    const { width, pitch, fromCorner } = TOP_BUTTON;
    choices.forEach((choice, index) => {
      this.addButton({ ...choice, x: corner.x + fromCorner + index * pitch, y: corner.y, width });
    });
  }

  private addNews({ what, who }: News, x: number, y: number, widest: number): void {
    const { atlas, t } = this.ui;
    const strip = this.addChild(tag(atlas, t(what, who.name ?? t('friend')), x, y, who.colour));
    strip.scale.set(Math.min(1, widest / strip.width));
  }
}
