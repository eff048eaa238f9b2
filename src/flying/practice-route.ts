import type { GameContext } from '../navigation/game-context';
import type { Route } from '../navigation/route';
import { type Checkpoint, lastCheckpoint } from '../race/checkpoints';
import type { ListedCourse } from '../rules/listed-course';
import type { Undo } from '../ui/pointer';
import type { DockItem } from '../ui/widgets/dock';
import { CourseRoute, listedRace } from './course-route';
import type { CoursePage } from './course-screen';
import { takeOff } from './flight-route';

/** Flies a course from `from`, and after each crash from a little before it. It counts for nothing. */
export class PracticeRoute extends CourseRoute {
  /** The thumb may still be tapping at the finish, so `afterFinish` must be a page that keeps its buttons clear of it. */
  constructor(
    game: GameContext,
    course: ListedCourse,
    private readonly afterFinish: Route,
    private readonly from?: Checkpoint,
  ) {
    super(game, listedRace(course, [], from));
  }

  protected page(): CoursePage {
    const { t, router } = this.game;
    const choices: DockItem[] = [{ name: 'leave', icon: 'icon/back', text: t('endPractice'), act: router.back }];
    const restart = (): void => void router.replace(this.startingAt(undefined));
    if (this.from) choices.push({ name: 'restart', icon: 'icon/replay', text: t('fromStart'), act: restart });
    return { title: t('practice'), prompt: t(this.from ? 'flyFromHere' : 'takeOff'), choices };
  }

  protected tap(): Undo {
    const { game, from } = this;
    const race = listedRace(this.race.course, [], from);
    return takeOff(game, {
      race,
      count: () => (race.player.hasFinished ? this.afterFinish : this.startingAt(lastCheckpoint(race.player, from))),
      leave: game.router.back,
    });
  }

  private startingAt(from: Checkpoint | undefined): Route {
    return new PracticeRoute(this.game, this.race.course, this.afterFinish, from);
  }
}
