import type { GameContext } from '../navigation/game-context';
import type { Route } from '../navigation/route';
import { type Checkpoint, lastCheckpoint } from '../race/checkpoints';
import type { Race } from '../race/race';
import type { ListedCourse } from '../rules/listed-course';
import { Colour } from '../ui/colours';
import type { Undo } from '../ui/pointer';
import type { DockItem } from '../ui/widgets/dock';
import { tag } from '../ui/widgets/tags';
import { CourseRoute, listedRace } from './course-route';
import type { CoursePage } from './course-screen';
import { takeOff } from './flight-route';

/** Flies a course from `from`, and after each crash from a little before it. It counts for nothing. */
export class PracticeRoute extends CourseRoute {
  /** `afterFinish` is the page on which the course is flown for real. */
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
    const prompt = t(this.from ? 'flyFromHere' : 'takeOff');
    return { title: t('practice'), line: t('practiceRule'), detail: t('practiceIsFree'), prompt, choices };
  }

  protected tap(): Undo {
    const { game, from } = this;
    const race = listedRace(this.race.course, [], from);
    return takeOff(game, {
      race,
      note: () => tag(game.ui.atlas, game.t('practice'), 0, 0, Colour.water),
      count: () =>
        race.player.hasFinished
          ? new PracticeFinishRoute(game, race, this.afterFinish, this)
          : this.startingAt(lastCheckpoint(race.player, from)),
      leave: game.router.back,
    });
  }

  private startingAt(from: Checkpoint | undefined): Route {
    return new PracticeRoute(this.game, this.race.course, this.afterFinish, from);
  }
}

class PracticeFinishRoute extends CourseRoute {
  constructor(
    game: GameContext,
    race: Race<ListedCourse>,
    private readonly forReal: Route,
    private readonly practice: Route,
  ) {
    super(game, race);
  }

  protected page(): CoursePage {
    const { t, router } = this.game;
    const act = (): void => void router.replace(this.practice);
    return {
      title: t('practice'),
      line: t('practiceDone'),
      goal: t('practiceNext'),
      prompt: t('flyWhole'),
      choices: [{ name: 'again', icon: 'icon/practice', text: t('practiseAgain'), act }],
    };
  }

  protected tap(): Undo {
    return this.game.router.replace(this.forReal);
  }

  protected override celebrate(): void {
    this.game.feedback.celebrate('medal');
  }
}
