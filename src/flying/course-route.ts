import type { GameContext } from '../navigation/game-context';
import type { Route } from '../navigation/route';
import type { Screen } from '../navigation/screen';
import type { Checkpoint } from '../race/checkpoints';
import { Race, type Rival } from '../race/race';
import type { Course } from '../rules/course';
import type { ListedCourse } from '../rules/listed-course';
import { LATE_SHEETS } from '../ui/atlas';
import type { Undo } from '../ui/pointer';
import type { Fireworks } from '../ui/widgets/fireworks';
import { type CoursePage, CourseScreen } from './course-screen';
import { planIntroductions } from './introductions';
import { nearGoal } from './near-goal';
import { TappingThumb } from './tapping-thumb';

/** No ranking counts a listed course, so its day does not matter. */
export const listedRace = (
  course: ListedCourse,
  rivals: readonly Rival<ListedCourse>[] = [],
  from?: Checkpoint,
): Race<ListedCourse> => new Race({ course, day: 0, isRanked: false, rivals, from });

/** A page over a race, before or after its flight, on which a tap anywhere goes on. */
export abstract class CourseRoute<C extends Course = ListedCourse> implements Route {
  readonly sheets = LATE_SHEETS;
  /** A finish's page takes no tap until this has paused. */
  readonly thumb = new TappingThumb();
  private hasCelebrated = false;

  constructor(
    protected readonly game: GameContext,
    protected readonly race: Race<C>,
  ) {}

  createScreen(): Screen {
    const { ui, router, t, profile } = this.game;
    const { hasStarted, player } = this.race;
    return new CourseScreen(ui, this.race, this.thumb, {
      page: () => ({
        goal: nearGoal(t, this.race),
        newPiece: hasStarted ? undefined : planIntroductions(profile, player)[0]?.kind,
        ...this.page(),
        ...(router.waiting && { prompt: t(router.waiting.word) }),
      }),
      tap: () => (router.openWaiting() ? undefined : this.tap()),
      wasSeen: this.hasCelebrated,
      back: () => this.back(),
      celebrate: (fireworks) => {
        if (!this.hasCelebrated) this.celebrate?.(fireworks);
        this.hasCelebrated = true;
      },
    });
  }

  protected back(): void {
    this.game.router.back();
  }

  protected abstract page(): CoursePage;
  protected abstract tap(): Undo | undefined;
  /** Called once, when the page is first shown. */
  protected celebrate?(fireworks: Fireworks): void;
}
