import { Container } from '../../../adapter';
import type { GameContext } from '../../navigation/game-context';
import { ALL_SEALS, isFinished, sealCount } from '../../save/seals';
import type { Button } from '../../ui/button';
import { Colour } from '../../ui/colours';
import { easeOut, progress } from '../../ui/easing';
import { CENTRE_X } from '../../ui/viewport';
import { Fireworks } from '../../ui/widgets/fireworks';
import { tag } from '../../ui/widgets/tags';
import type { Inscription } from './inscription';
import { hasEverySeal, LEVELS, levelsOf, placeOfSeason } from './journey';
import { HOME, spread, xOfStop } from './scroll-layout';
import { ScrollScreen } from './scroll-screen';
import { xOfVerse } from './scroll-view';

export type Milestone = 'ending' | { readonly season: number };

export interface WaysOut {
  back(): void;
  goOn(): void;
}

const SHARE_X = CENTRE_X + 276;
const UNROLL_MS = 700;
const MS_A_LEVEL = 400;
const WRITING_MS = 1300;
/** The way on appears only once the screen has gone untouched for this long, which is more than between two flaps. */
const THUMB_REST_MS = 900;
/** While the bird flies, the roll stays in view at this share of the window. */
const ROLLING_SHARE = 0.88;
/** Colour runs this many levels ahead of the bird. */
const COLOUR_LEAD = 1.6;
/** How far the bird cuts the path's corners, from 0 to 1. */
const CRUISING = 0.9;
/** Each level is a note of the pentatonic scale, and each season climbs it once. */
const NOTES = [1, 9 / 8, 5 / 4, 3 / 2, 5 / 3, 2];

/**
 * The bird flies a finished season, or the whole scroll, again: colour and seals follow it, and at the end an
 * inscription is written. With reduced motion it opens at the end. From there the scroll can be dragged.
 */
export class MilestoneScreen extends ScrollScreen {
  override readonly isWatched = true;
  private readonly levels: readonly number[];
  /** The stops of the path that the bird flies between. */
  private readonly from: number;
  private readonly to: number;
  private levelsPassed = 0;
  private hasEnded = false;
  private touchedAt = 0;
  private isWayOnShown = false;
  private wayOn!: Container;
  private fireworks!: Fireworks;

  constructor(
    game: GameContext,
    private readonly milestone: Milestone,
    private readonly waysOut: WaysOut,
  ) {
    super(game);
    this.levels = milestone === 'ending' ? LEVELS : levelsOf(milestone.season);
    this.from = this.levels[0] ?? 0;
    this.to = milestone === 'ending' ? HOME : this.from + this.levels.length - 1;
  }

  /** A card or an update waits until it has been seen. */
  override get isBusy(): boolean {
    return !this.isWayOnShown;
  }

  override get hidesToasts(): boolean {
    return true;
  }

  override grab(): void {
    super.grab();
    this.touchedAt = this.age;
  }

  override pressKey(): void {
    if (this.isWayOnShown) this.waysOut.goOn();
    else this.touchedAt = this.age;
  }

  override update(ms: number): boolean {
    const isStill = this.ui.isMotionReduced;
    const { hasEnded, isWayOnShown } = this;
    const hasMoved = this.scroller.update(ms);
    if (hasEnded) this.placeScroll(1);
    else this.play(isStill ? Infinity : this.age);
    if (hasEnded) this.view.drawBirds(this.to, isStill ? 0 : this.age);
    this.fireworks.update(ms);
    this.isWayOnShown ||= this.hasEnded && this.age - this.touchedAt > THUMB_REST_MS;
    this.wayOn.visible = this.isWayOnShown;
    return !isStill || hasMoved || this.isWayOnShown !== isWayOnShown;
  }

  protected override mayPress(button: Button): boolean {
    return button.parent !== this.wayOn || this.isWayOnShown;
  }

  protected build(): void {
    const { atlas, t, viewport, isMotionReduced } = this.ui;
    const y = this.footY;
    this.addScroll();
    // Between the inscription and the islets, where it hides no words.
    this.fireworks = this.addChild(new Fireworks(atlas, isMotionReduced));
    this.fireworks.position.set(CENTRE_X, spread(viewport, 460));
    this.addBackButton(this.waysOut.back);
    this.wayOn = this.addChild(new Container());
    this.wayOn.addChild(tag(atlas, this.summary, CENTRE_X, y - 84, Colour.ink, 28));
    this.addButton(
      { name: 'go on', x: CENTRE_X, y, width: 400, text: t('goOn'), tone: 'vermilion', act: this.waysOut.goOn },
      this.wayOn,
    );
    const share = (): void => this.game.share();
    this.addButton({ name: 'share', x: SHARE_X, y, icon: 'icon/share', text: t('share'), act: share }, this.wayOn);
    if (this.hasEnded) this.centreOn(this.endX);
    this.update(0);
  }

  private get summary(): string {
    const { t, profile } = this.game;
    if (this.milestone !== 'ending') return t('seasonFlown', t(placeOfSeason(this.milestone.season)));
    return hasEverySeal(profile.save) ? t('scrollIsGold') : t('sealsToGold', ALL_SEALS - sealCount(profile.save));
  }

  /** Where on the scroll it comes to rest. */
  private get endX(): number {
    return this.milestone === 'ending' ? xOfStop(HOME) : xOfVerse(this.milestone.season);
  }

  private get inscription(): Inscription | undefined {
    return this.milestone === 'ending' ? this.view.colophon : this.view.verses[this.milestone.season];
  }

  /** Draws it as it is `ms` after it began. */
  private play(ms: number): void {
    const { view, from, to, endX } = this;
    const flightMs = (to - from + 1) * MS_A_LEVEL;
    const flown = progress(ms, UNROLL_MS / 2, flightMs);
    // Half steady and half eased, so that it starts and stops gently but never rushes.
    const share = (flown + flown * flown * (3 - 2 * flown)) / 2;
    const stop = from + (to - from) * share;
    const written = progress(ms, UNROLL_MS / 2 + flightMs, WRITING_MS);

    this.centreOn(xOfStop(from) + (endX - xOfStop(from)) * share);
    const opened = ROLLING_SHARE * easeOut(progress(ms, 0, UNROLL_MS));
    this.placeScroll(opened + (1 - ROLLING_SHARE) * progress(flown, 0.9, 0.1));
    const cruising = CRUISING * Math.min(1, stop - from, to - stop);
    view.drawBirds(stop, this.ui.isMotionReduced ? 0 : this.age, cruising);
    // It begins with nothing painted, and the last seals come down while the inscription is written.
    this.paintUpTo(stop + written - COLOUR_LEAD * (1 - progress(ms, 0, UNROLL_MS)));
    this.inscription?.write(written);
    if (written === 1) this.end();
  }

  private paintUpTo(stop: number): void {
    const { view, levels, from } = this;
    const { save } = this.game.profile;
    const shareOf = (level: number): number =>
      levels.includes(level) ? progress(stop, level - COLOUR_LEAD, COLOUR_LEAD) : 1;
    view.painting.colour((level) => (isFinished(save, level) ? shareOf(level) : 0));
    for (const level of levels) view.marks[level]?.stamp(progress(stop, level - 0.5, 1));
    const passed = Math.min(levels.length, Math.ceil(stop - from));
    if (passed > this.levelsPassed && !this.ui.isMotionReduced)
      this.game.feedback.sound('point', NOTES[(passed - 1) % NOTES.length]);
    this.levelsPassed = passed;
  }

  private end(): void {
    const { feedback, profile } = this.game;
    const isEnding = this.milestone === 'ending';
    this.hasEnded = true;
    feedback.celebrate(isEnding ? 'record' : 'win');
    this.fireworks.fireBothSides(isEnding && hasEverySeal(profile.save) ? 'firework' : 'blossoms');
  }
}
