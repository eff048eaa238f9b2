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
import { roomPage } from './room-page';
import type { LiveSession } from './session';

interface Room {
  readonly session: LiveSession | undefined;
  update(ms: number, fireworks: Fireworks): void;
}

/** The page is asked for this often, and the screen laid out again if it has changed. */
const LOOK_EVERY_MS = 100;
/** A room holds ten, but players come and go, so a match can have more rows than this. */
const MOST_ROWS = 10;

/** A room, from its lobby to its standings. It is one screen, so that no change of screen can drop a message or a tap. */
export class LiveScreen extends Screen {
  override isInFlight = false;
  override isWatched = false;
  private hasFlown = false;
  private progress: CourseProgress | undefined;
  private fireworks!: Fireworks;
  private shown = '';
  private sinceLook = 0;

  constructor(
    private readonly game: GameContext,
    private readonly room: Room,
  ) {
    super(game.ui);
  }

  override get isBusy(): boolean {
    return true;
  }

  override get hidesToasts(): boolean {
    return this.isInFlight;
  }

  override tap(): undefined {
    const { session } = this.room;
    if (session?.isFlying && session.race.tap(this.game.msSinceFrame())) this.game.showFlap();
  }

  override suspend(): void {
    this.room.session?.giveUpRound();
  }

  /** A live round cannot pause, and a thumb that grazes an edge must not end it. */
  override distract(): void {
    // The bird flies on.
  }

  override back(): void {
    if (!this.isInFlight) super.back();
  }

  override restore(): void {
    this.game.rooms.rejoin();
  }

  override worldMs(ms: number): number {
    return ms;
  }

  override update(ms: number): boolean {
    this.room.update(ms, this.fireworks);
    this.fireworks.update(ms);
    const { session } = this.room;
    const { state } = this.game.rooms;
    this.isInFlight = session?.isFlying ?? false;
    // A screen that locked itself would take the player out of the room.
    this.isWatched = !this.isInFlight && (state === 'open' || state === 'joining') && !session?.isSilent;
    this.hasFlown ||= this.isInFlight;
    if (session?.race !== this.race) {
      this.shown = '';
      this.sinceLook = LOOK_EVERY_MS;
    }
    this.race = session?.race;
    this.progress?.update();
    this.sinceLook += ms;
    // Laying the screen out again would cancel a press, so that waits until the finger lifts.
    if (this.sinceLook < LOOK_EVERY_MS || this.buttons.some(({ pressed }) => pressed)) return true;
    this.sinceLook = 0;
    this.isOutdated ||= JSON.stringify(roomPage(this.game, this.room.session)) !== this.shown;
    return true;
  }

  /** Confetti falls on through a change of page. */
  override *layOutInSteps(): Generator<void> {
    this.fireworks?.removeFromParent();
    yield* super.layOutInSteps();
    this.fireworks ??= new Fireworks(this.ui.atlas, this.ui.isMotionReduced);
    this.addChild(this.fireworks).position.set(CENTRE_X, 200);
  }

  protected build(): void {
    const { atlas, t, viewport, thumbYs } = this.ui;
    const page = roomPage(this.game, this.room.session);
    const { title, line, choices = [], countdown } = page;
    const isMineBelow = page.standings?.slice(MOST_ROWS).some(({ isMine }) => isMine);
    const standings =
      page.standings?.filter(({ isMine }, row) => isMine || row < MOST_ROWS - (isMineBelow ? 1 : 0)) ?? [];
    let panelBottom = 0;
    // Under the capsule, with room for the flag.
    const barY = Math.max(viewport.headroom + 50, this.corner().y + 76);
    this.shown = JSON.stringify(page);
    this.progress = undefined;
    if (title) {
      const height = 150 + standings.length * standingsPitch(standings.length);
      const top = this.addTopPanel(title, height);
      panelBottom = top + height;
      this.addLabel(line, { x: CENTRE_X, y: top + 86, size: 31, colour: Colour.vermilion, maxWidth: 560 });
      this.addChild(standingsTable(atlas, standings)).position.set(CENTRE_X, top + 116);
    } else if (this.race) {
      this.progress = this.addChild(new CourseProgress(atlas, this.race, 400));
      this.progress.position.set(CENTRE_X + 30, barY);
      this.addChild(tag(atlas, line, CENTRE_X + 30, barY + 70));
    }
    if (countdown) {
      this.addChild(new Scoreboard(atlas, CENTRE_X, 440, 1.4)).value = countdown;
      this.addChild(tag(atlas, t('takesOffAlone'), CENTRE_X, 1160, Colour.vermilion, 34));
    }
    this.addBackButton(this.game.router.back);
    // An invitation skips the title, so the legal notices are shown here.
    const notices = title && !this.hasFlown ? this.addChild(new LegalNotices(this.ui)) : undefined;
    const dockY = clearOfThumb(viewport, this.hasFlown ? thumbYs : [], notices?.topEdge, panelBottom);
    for (const button of dock(choices, dockY, 340)) this.addButton(button);
  }
}
