import { CourseRoute } from '../../flying/course-route';
import type { CoursePage } from '../../flying/course-screen';
import type { GameContext } from '../../navigation/game-context';
import { newRace } from '../../race/choose-race';
import type { SeededCourse } from '../../rules/seeded-course';
import type { Undo } from '../../ui/pointer';
import { flyEndless } from '../endless/routes';

/** What is offered when a room cannot be had. Any run that is shared is a challenge, so this just flies Classic. */
export class RelayRoute extends CourseRoute<SeededCourse> {
  constructor(game: GameContext) {
    super(game, newRace('classic', game.profile.save));
  }

  protected page(): CoursePage {
    const { t } = this.game;
    return { title: t('challenge'), line: t('relayRule'), prompt: t('takeOff'), choices: [] };
  }

  protected tap(): Undo {
    return flyEndless(this.game, newRace('classic', this.game.profile.save));
  }
}
