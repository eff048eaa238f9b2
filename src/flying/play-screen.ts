import type { GameContext } from '../navigation/game-context';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { Happened } from '../rules/happened';
import { hasFinish } from '../rules/listed-course';
import { CENTRE_X } from '../ui/viewport';
import type { Attempt, FlightNote } from './attempt';
import { FlightScreen } from './flight-screen';
import { FriendMarker } from './friend-marker';
import type { Introduction } from './introductions';
import { PIECE_CARD_HEIGHT } from './piece-card';
import { PieceNotes } from './piece-notes';
import { StatusTag } from './status-tag';
import { TappingThumb } from './tapping-thumb';
import { TargetTag } from './target-tag';

/** A frame this long pauses the run: the player could not see what was coming. */
const STALL_MS = 500;
/** On the bank and the river, below anywhere that a bird can fly. */
const NOTE_Y = 1088;
const PIECE_CARD_Y = 1196;

interface Actions {
  pause(): void;
  count(): void;
  prepareResult(): void;
  /** `isThumbTapping` if taps have gone on through a finish, and are going on still. */
  showResult(isThumbTapping: boolean): void;
}

/** The player's flight. If its race has not started, the tap that led here is its first flap. */
export class PlayScreen extends FlightScreen {
  override readonly isInFlight = true;
  private isOver = false;
  /** The part of the first frame that passed before take-off, which must not be taken for a stall. */
  private beforeTakeOff = 0;
  private marker: FriendMarker | undefined;
  private status: StatusTag | undefined;
  private target: TargetTag | undefined;
  private note: FlightNote | undefined;
  private pieceNotes: PieceNotes | undefined;
  private readonly thumb = new TappingThumb();
  private readonly toBeat = hasFinish(this.race.course) ? undefined : this.race.leader?.score;

  constructor(
    private readonly game: GameContext,
    private readonly attempt: Attempt,
    private readonly introductions: readonly Introduction[],
    private readonly actions: Actions,
  ) {
    super(game.ui, attempt.race);
    if (this.race.hasStarted) return;
    this.beforeTakeOff = game.msSinceFrame();
    this.race.start(this.beforeTakeOff);
    game.showFlap();
  }

  override get liveRace(): Race<Course> | undefined {
    return this.isOver ? undefined : this.race;
  }

  /** Toasts about what the run earned wait until the result has finished celebrating. */
  override get hidesToasts(): boolean {
    return true;
  }

  override tap(): undefined {
    this.thumb.tap();
    const sinceFrame = this.game.msSinceFrame();
    // A tap during a stall was aimed at a frozen picture.
    if (sinceFrame < STALL_MS && this.race.tap(sinceFrame)) this.game.showFlap();
  }

  override suspend(): void {
    if (!this.isOver) this.actions.pause();
  }

  override worldMs(ms: number): number | undefined {
    return this.isStall(ms) ? undefined : super.worldMs(ms);
  }

  override update(ms: number): boolean {
    if (this.isStall(ms)) this.suspend();
    else super.update(ms);
    this.beforeTakeOff = 0;
    return true;
  }

  override leave(): void {
    // The next screen may resize the shared canvas while this one fades.
    if (this.marker) this.marker.visible = false;
  }

  protected override build(): void {
    super.build();
    const { atlas, t, viewport } = this.ui;
    const { toBeat } = this;
    this.addButton({ name: 'pause', ...this.corner(), icon: 'icon/pause', act: () => this.suspend() }).alpha = 0.8;

    const { status, note } = this.attempt;
    this.note = note && this.addChild(note());
    this.note?.position.set(CENTRE_X, NOTE_Y);
    this.pieceNotes = this.addChild(new PieceNotes(this.ui, this.introductions, this.race.player));
    this.pieceNotes.position.set(CENTRE_X, Math.min(PIECE_CARD_Y, viewport.safe.bottom - PIECE_CARD_HEIGHT / 2));

    this.status = status && this.addChild(new StatusTag(atlas, this.race, status));
    this.status?.position.set(CENTRE_X, viewport.headroom + 196);
    this.marker = FriendMarker.create(this.game.rankings, this.race, viewport.density);
    const apart = this.marker && toBeat !== undefined ? 160 : 0;
    if (this.marker) this.addChild(this.marker).position.set(CENTRE_X + apart, this.statusY);
    if (toBeat === undefined) return;
    this.target = this.addChild(new TargetTag(atlas, t, toBeat));
    this.target.position.set(CENTRE_X - apart, this.statusY);
    if (this.race.player.score > toBeat) this.target.turn();
  }

  protected react(happened: number, ms: number): void {
    if (happened & Happened.scored) this.marker?.scored(this.race.player.score);
    this.marker?.update(ms);
    this.note?.update?.(ms);
    this.pieceNotes?.update();
    this.thumb.update(ms);
    if (!this.isOver && this.race.player.phase === 'flying') this.status?.update();
    if (this.race.hasJustPassed) this.game.feedback.celebrate('pass');
    if (this.toBeat !== undefined && this.race.player.score > this.toBeat)
      this.target?.turn(this.ui.isMotionReduced ? undefined : ms);
    if (!(happened & (Happened.crashed | Happened.finished))) return;
    this.isOver = true;
    this.actions.count();
  }

  protected override prepare(): void {
    this.actions.prepareResult();
  }

  protected end(): void {
    this.actions.showResult(this.race.player.hasFinished && this.thumb.isTapping);
  }

  private isStall(ms: number): boolean {
    return !this.isOver && ms - this.beforeTakeOff >= STALL_MS;
  }
}
