import type { GameContext } from '../navigation/game-context';
import { Screen } from '../navigation/screen';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { hasFinish } from '../rules/listed-course';
import type { Undo } from '../ui/pointer';
import { CENTRE_X } from '../ui/viewport';
import type { DockItem } from '../ui/widgets/dock';
import { Scoreboard } from '../ui/widgets/scoreboard';
import { plaque } from '../ui/widgets/tags';
import type { Attempt } from './attempt';
import { CourseProgress } from './course-progress';

const COUNT_FROM = 3;
const COUNT_MS = 500;

/** Holds a run where it was. A tap starts a countdown, with the course in plain view, and then the run goes on. */
export class PauseScreen extends Screen {
  /** Undefined until the countdown starts. */
  private msLeft: number | undefined;
  private count: Scoreboard | undefined;
  private counted = 0;

  override readonly race: Race<Course>;

  constructor(
    private readonly game: GameContext,
    private readonly attempt: Attempt,
    private readonly resume: () => void,
  ) {
    super(game.ui);
    this.race = attempt.race;
  }

  override get liveRace(): Race<Course> {
    return this.race;
  }

  override get dimming(): number {
    return this.msLeft === undefined ? 0.3 : 0;
  }

  override get hidesToasts(): boolean {
    return this.msLeft !== undefined;
  }

  override tap(): Undo | undefined {
    if (this.msLeft !== undefined) return undefined;
    this.msLeft = COUNT_FROM * COUNT_MS;
    this.counted = 0;
    this.isOutdated = true;
    return () => this.suspend();
  }

  override back(): void {
    if (!this.tap()) this.suspend();
  }

  override suspend(): void {
    if (this.msLeft === undefined) return;
    this.msLeft = undefined;
    this.isOutdated = true;
  }

  override update(ms: number): boolean {
    if (this.msLeft === undefined || !this.count) return false;
    // A stall must not swallow the countdown.
    this.msLeft -= Math.min(ms, COUNT_MS / 4);
    const number = Math.ceil(this.msLeft / COUNT_MS);
    if (number <= 0) {
      this.resume();
      return true;
    }
    if (number !== this.counted) {
      this.counted = number;
      this.count.pop();
      this.game.feedback.sound('button');
    }
    this.count.value = number;
    this.count.update(ms);
    return true;
  }

  protected *build(): Generator<void> {
    const { atlas, t, viewport } = this.ui;
    const { router } = this.game;
    if (this.msLeft !== undefined) {
      this.count = this.addChild(new Scoreboard(atlas, CENTRE_X, 400, 1.4));
      this.count.value = COUNT_FROM;
      return;
    }
    const top = Math.max(230, viewport.headroom + 64);
    this.addChild(plaque(atlas, t('paused'), CENTRE_X, top));
    const isListed = hasFinish(this.race.course);
    if (isListed) this.addChild(new CourseProgress(atlas, this.race, 400, t)).position.set(CENTRE_X, top + 120);
    else this.addChild(new Scoreboard(atlas, CENTRE_X, top + 136)).value = this.race.player.score;
    const choices: DockItem[] = [
      {
        name: 'home',
        icon: isListed ? 'icon/back' : 'icon/home',
        text: t(isListed ? 'leave' : 'home'),
        act: () => this.attempt.leave(),
      },
    ];
    const offer = router.waiting?.word;
    if (offer)
      choices.push({ name: 'offer', icon: 'icon/play', text: t(offer), tone: 'jade', act: () => router.openWaiting() });
    yield* this.addChoices(t('resume'), choices, offer && 350);
  }
}
