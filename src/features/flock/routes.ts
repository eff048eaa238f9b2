import { CourseRoute } from '../../flying/course-route';
import type { CoursePage } from '../../flying/course-screen';
import { firstLevelOffer } from '../../flying/first-level-offer';
import { takeOff } from '../../flying/flight-route';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import { newRace } from '../../race/choose-race';
import { Race } from '../../race/race';
import type { SeededCourse } from '../../rules/seeded-course';
import { withFlight } from '../../save/records';
import { chosenBird } from '../../save/unlocks';
import type { Undo } from '../../ui/pointer';
import type { Fireworks } from '../../ui/widgets/fireworks';
import { countRace } from '../endless/result';
import { FLOCK_SIZE, gatherFlock } from './flock';
import { flockCard } from './flock-card';

function flockRace({ profile }: GameContext, givenCourse?: SeededCourse): Race {
  const terms = newRace('classic', profile.save);
  const course = givenCourse ?? terms.course;
  return new Race({ ...terms, course, company: gatherFlock(course, chosenBird(profile.save)) });
}

/** Takes off among a new flock, on `course` or else on a new one. */
export function flyInFlock(game: GameContext, course?: SeededCourse): Undo {
  const race = flockRace(game, course);
  return takeOff(game, {
    race,
    countedInto: (save) => withFlight(save, race),
    status: (flying) => (flying > 1 ? game.t('birdsLeft', flying) : game.t('rank', 1)),
    count: () => new FlockResultRoute(game, race, countRace(game, race).isRecord),
    leave: game.router.home,
  });
}

export class FlockRoute extends CourseRoute<SeededCourse> {
  constructor(game: GameContext) {
    super(game, flockRace(game));
  }

  protected page(): CoursePage {
    const { t } = this.game;
    return {
      title: t('flock'),
      line: t('flockRule', FLOCK_SIZE),
      detail: t('lastBirdWins'),
      prompt: t('takeOff'),
      choices: [],
    };
  }

  protected tap(): Undo {
    return flyInFlock(this.game, this.race.course);
  }
}

class FlockResultRoute extends CourseRoute<SeededCourse> {
  private readonly rank = this.race.playersRank;

  constructor(
    game: GameContext,
    race: Race,
    private readonly isRecord: boolean,
  ) {
    super(game, race);
  }

  shareCard(): ShareCard | undefined {
    return flockCard(this.game, this.race, this.rank);
  }

  protected page(): CoursePage {
    const { t, router, share } = this.game;
    return {
      title: t('rank', this.rank),
      line: `${t(this.isRecord ? 'newRecord' : 'score')} ${this.race.player.score}`,
      detail: t('outlasted', FLOCK_SIZE + 1 - this.rank, FLOCK_SIZE),
      prompt: t('again'),
      choices: [
        { name: 'home', icon: 'icon/home', text: t('home'), act: router.home },
        ...firstLevelOffer(this.game, this.race.player),
        { name: 'share', icon: 'icon/share', text: t('share'), act: () => share() },
      ],
    };
  }

  protected tap(): Undo {
    return flyInFlock(this.game);
  }

  protected override back(): void {
    this.game.router.replace(new FlockRoute(this.game));
  }

  protected override celebrate(fireworks: Fireworks): void {
    const hasWon = this.rank === 1;
    if (!hasWon && !this.isRecord) return;
    this.game.feedback.celebrate(hasWon ? 'win' : 'record');
    fireworks.fireBothSides(hasWon ? 'confetti' : 'firework');
  }
}
