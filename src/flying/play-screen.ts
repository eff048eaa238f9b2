import type { Rankings } from '../friends/rankings';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { Happened } from '../rules/happened';
import { hasFinish } from '../rules/listed-course';
import type { Ui } from '../ui/ui';
import { CENTRE_X } from '../ui/viewport';
import { FlightScreen } from './flight-screen';
import { FriendMarker } from './friend-marker';
import { StatusTag } from './status-tag';
import { TargetTag } from './target-tag';

/** A frame this long pauses the run: the player could not see what was coming. */
const STALL_MS = 500;

interface Actions {
  msSinceFrame(): number;
  flapped(): void;
  /** The score has gone past a rival's. */
  passed(): void;
  isMotionReduced(): boolean;
  pause(): void;
  prepare(): void;
  status: ((flying: number) => string) | undefined;
  /** Counts the race into the save, and returns what shows its result. */
  count(): () => void;
}

export class PlayScreen extends FlightScreen {
  override readonly isInFlight = true;
  private showResult: (() => void) | undefined;
  /** The part of the first frame that passed before the run began, and so is no stall of it. */
  private beforeTakeOff = 0;
  private marker: FriendMarker | undefined;
  private status: StatusTag | undefined;
  private target: TargetTag | undefined;
  /** The score to beat, which is looked up once. */
  private readonly toBeat = hasFinish(this.race.course) ? undefined : this.race.leader?.score;

  constructor(
    ui: Ui,
    race: Race<Course>,
    private readonly rankings: Rankings,
    private readonly actions: Actions,
  ) {
    super(ui, race);
  }

  override get liveRace(): Race<Course> | undefined {
    return this.showResult ? undefined : this.race;
  }

  /** What the crash earned is said after the result's own celebrations. */
  override get hidesToasts(): boolean {
    return true;
  }

  takeOff(): this {
    this.beforeTakeOff = this.actions.msSinceFrame();
    this.race.start(this.beforeTakeOff);
    this.actions.flapped();
    return this;
  }

  override tap(): undefined {
    const sinceFrame = this.actions.msSinceFrame();
    // A tap during a stall was aimed at a frozen picture.
    if (sinceFrame < STALL_MS && this.race.tap(sinceFrame)) this.actions.flapped();
  }

  override suspend(): void {
    if (!this.showResult) this.actions.pause();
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

    const { status } = this.actions;
    this.status = status && this.addChild(new StatusTag(atlas, this.race, status));
    this.status?.position.set(CENTRE_X, viewport.headroom + 196);
    this.marker = FriendMarker.create(this.rankings, this.race, viewport.density);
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
    if (!this.showResult && this.race.player.phase === 'flying') this.status?.update();
    if (this.race.hasJustPassed) this.actions.passed();
    if (this.toBeat !== undefined && this.race.player.score > this.toBeat)
      this.target?.turn(this.actions.isMotionReduced() ? undefined : ms);
    if (happened & (Happened.crashed | Happened.finished)) this.showResult = this.actions.count();
  }

  protected override prepare(): void {
    this.actions.prepare();
  }

  protected end(): void {
    this.showResult?.();
  }

  private isStall(ms: number): boolean {
    return !this.showResult && ms - this.beforeTakeOff >= STALL_MS;
  }
}
