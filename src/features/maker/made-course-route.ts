import { CourseRoute, listedRace } from '../../flying/course-route';
import type { CoursePage } from '../../flying/course-screen';
import { firstLevelOffer } from '../../flying/first-level-offer';
import { takeOff } from '../../flying/flight-route';
import { courseToText } from '../../formats/course-text';
import { outcomeOf, rememberBest } from '../../friends/relay-outcome';
import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { ShareCard } from '../../platform/sharing';
import type { Race } from '../../race/race';
import { FINISH_SCORE } from '../../rules/flight';
import type { ListedCourse } from '../../rules/listed-course';
import type { Undo } from '../../ui/pointer';
import type { DockItem } from '../../ui/widgets/dock';
import type { DraftList } from './draft-list';
import { draftsOf, MOST_DRAFTS, replaceDraft } from './drafts';
import { draftsRoute } from './drafts-route';
import { EditorRoute } from './editor-routes';
import { madeCourseCard } from './made-card';

/** A made course that came on a card, before and after a race against its ghosts. No record counts it. */
export class MadeCourseRoute extends CourseRoute {
  constructor(
    game: GameContext,
    race: Race<ListedCourse>,
    private readonly list: DraftList,
  ) {
    super(game, race);
  }

  shareCard(): ShareCard | undefined {
    return madeCourseCard(this.game, this.race);
  }

  protected page(): CoursePage {
    const { game, race } = this;
    const { t, profile, router, share } = game;
    const { course, hasStarted, leader, rivals } = race;
    const hasFriend = leader?.who === 'friend';
    const heading = !hasFriend ? 'ownCard' : rivals.some(({ who }) => who === 'self') ? 'relay' : 'friendsCourse';
    const remix = (): void => this.withFreeSlot(() => router.push(new EditorRoute(game, { course })));
    const choices: DockItem[] = [
      { name: 'keep', icon: 'icon/star', text: t('keepCourse'), act: () => this.keep() },
      { name: 'remix', icon: 'icon/maker', text: t('remix'), act: remix },
    ];
    if (!hasStarted) {
      const line = rivals.length > 1 ? t('relayCourse', rivals.length) : t(hasFriend ? 'sameCourse' : 'yourGhost');
      return { title: t(heading), line, prompt: t('takeOff'), choices, hasNotices: true };
    }
    const { verdict, standings = [] } = outcomeOf(t, profile, race);
    choices.unshift(...firstLevelOffer(game, race.player));
    choices.push({ name: 'share', icon: 'icon/share', text: t('passOn'), tone: 'jade', act: () => share() });
    return { title: t(verdict ?? heading), line: this.describeFlight(), standings, prompt: t('again'), choices };
  }

  protected tap(): Undo {
    const { game, list } = this;
    const newRace = (): Race<ListedCourse> => listedRace(this.race.course, this.race.rivals);
    const race = newRace();
    function count(): Route {
      rememberBest(game.profile, race);
      return new MadeCourseRoute(game, race, list);
    }
    return takeOff(game, { race, count, leave: () => game.router.replace(new MadeCourseRoute(game, newRace(), list)) });
  }

  protected override celebrate(): void {
    const { t, profile, feedback } = this.game;
    if (!this.race.player.hasFinished) return;
    feedback.celebrate(outcomeOf(t, profile, this.race).verdict === 'win' ? 'win' : 'medal');
  }

  private describeFlight(): string {
    const { t } = this.game;
    const { player, leader } = this.race;
    if (!player.hasFinished) return t('flewShare', player.score);
    // Between two who finish, feathers decide.
    const friendsFeathers = leader?.who === 'friend' ? leader.score - FINISH_SCORE : -1;
    const feathersDecide = friendsFeathers >= 0 && friendsFeathers + player.feathers > 0;
    return feathersDecide ? t('feathersTaken', player.feathers, friendsFeathers) : t('finished');
  }

  private keep(): void {
    const { t, profile, say } = this.game;
    const text = courseToText(this.race.course);
    if (draftsOf(profile).some((draft) => `${draft}.`.startsWith(`${text}.`))) say(t('courseKept'));
    else
      this.withFreeSlot(() => {
        replaceDraft(profile, undefined, text);
        say(t('courseKept'));
      });
  }

  /** If the drafts are full, this shows them first so that one can be deleted, and acts when the player comes back. */
  private withFreeSlot(act: () => void): void {
    const { game } = this;
    const hasSlot = (): boolean => draftsOf(game.profile).length < MOST_DRAFTS;
    function back(): void {
      game.router.back();
      if (hasSlot()) act();
    }
    if (hasSlot()) act();
    else game.router.push(draftsRoute(game, this.list, back));
  }
}
