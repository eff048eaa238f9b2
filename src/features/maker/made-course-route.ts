import { describeFlight, describeRivals, withPlacing } from '../../flying/card-words';
import { CourseRoute, listedRace } from '../../flying/course-route';
import type { CoursePage } from '../../flying/course-screen';
import { firstLevelOffer } from '../../flying/first-level-offer';
import { takeOff } from '../../flying/flight-route';
import { PracticeRoute } from '../../flying/practice-route';
import { courseToText } from '../../formats/course-text';
import { relayQuery } from '../../formats/link';
import { outcomeOf, rememberBest } from '../../friends/relay-outcome';
import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { ShareCard } from '../../platform/sharing';
import { lastCheckpoint } from '../../race/checkpoints';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import type { Undo } from '../../ui/pointer';
import type { DockItem } from '../../ui/widgets/dock';
import { draftToText } from './draft';
import { draftsOf, MOST_DRAFTS, replaceDraft } from './drafts';
import { EditorRoute } from './editor-routes';
import { storeCard } from './kept-cards';
import { madeCourseCard } from './made-card';

/** A made course that came on a card, before and after a race against its ghosts. No record counts it. */
export class MadeCourseRoute extends CourseRoute {
  constructor(
    game: GameContext,
    race: Race<ListedCourse>,
    private readonly origin: 'card' | 'drafts',
    private readonly draftsRoute: (back: () => void) => Route,
  ) {
    super(game, race);
  }

  shareCard(): ShareCard | undefined {
    return madeCourseCard(this.game, this.race);
  }

  protected page(): CoursePage {
    const { game, race } = this;
    const { t, profile } = game;
    const { hasStarted, leader, rivals } = race;
    const hasFriend = leader?.who === 'friend';
    const heading = !hasFriend ? 'ownCard' : rivals.some(({ who }) => who === 'self') ? 'challenge' : 'friendsCourse';
    const choices = this.choices();
    if (!hasStarted) {
      const hasNotices = this.origin === 'card';
      return { title: t(heading), line: describeRivals(t, rivals), prompt: t('takeOff'), choices, hasNotices };
    }
    const { verdict, standings = [] } = outcomeOf(t, profile, race);
    const line = withPlacing(t, describeFlight(t, race), standings);
    return { title: t(verdict ?? heading), line, standings, prompt: t('again'), choices };
  }

  protected tap(): Undo {
    const { game, origin, draftsRoute } = this;
    const newRace = (): Race<ListedCourse> => listedRace(this.race.course, this.race.rivals);
    const pageOf = (race: Race<ListedCourse>): Route => new MadeCourseRoute(game, race, origin, draftsRoute);
    const race = newRace();
    function count(): Route {
      rememberBest(game.profile, race);
      return pageOf(race);
    }
    return takeOff(game, { race, count, leave: () => game.router.replace(pageOf(newRace())) });
  }

  protected override celebrate(): void {
    const { t, profile, feedback } = this.game;
    if (!this.race.player.hasFinished) return;
    feedback.celebrate(outcomeOf(t, profile, this.race).verdict === 'win' ? 'win' : 'medal');
  }

  /** A card offers only the flight. A crash adds practice and keeping, and a finish the remix. */
  private choices(): DockItem[] {
    const { game, race } = this;
    const { t, share } = game;
    const practice: DockItem = {
      name: 'practice',
      icon: 'icon/practice',
      text: t('practice'),
      act: () => this.practise(),
    };
    const keep: DockItem = { name: 'keep', icon: 'icon/star', text: t('keepCourse'), act: () => this.keep() };
    const remix: DockItem = { name: 'remix', icon: 'icon/maker', text: t('remix'), act: () => this.remix() };
    const sharing: DockItem = { name: 'share', icon: 'icon/share', text: t('share'), act: () => share() };
    const isKept = this.origin === 'drafts';
    if (!race.hasStarted) return isKept ? [practice, remix] : [];
    if (race.player.hasFinished) return isKept ? [remix, sharing] : [{ ...keep, tone: 'jade' }, remix, sharing];
    const [offer] = firstLevelOffer(game, race.player);
    const help: DockItem[] = offer ? [offer, practice] : [{ ...practice, tone: 'jade' }];
    return [...help, isKept ? remix : keep, sharing];
  }

  private practise(): void {
    const { game, race } = this;
    const from = race.hasStarted ? lastCheckpoint(race.player, undefined) : undefined;
    game.router.push(new PracticeRoute(game, race.course, this, from));
  }

  /** The editor gets no flight: a remix is for the player to prove. */
  private remix(): void {
    const { game, race } = this;
    this.withFreeSlot(() => game.router.push(new EditorRoute(game, { course: race.course })));
  }

  /** A course that is kept again takes no second slot, and gets the ghosts of the later card. */
  private keep(): void {
    const { t, profile, say } = this.game;
    const { course, rivals, leader } = this.race;
    const text = courseToText(course);
    const isStored = draftsOf(profile).some((draft) => `${draft}.`.startsWith(`${text}.`));
    function store(): void {
      // With no friend on the card, its finish is the player's own proof.
      const isOwn = leader?.who === 'self';
      if (!isStored) replaceDraft(profile, undefined, isOwn ? draftToText({ course, flaps: leader.flaps }) : text);
      if (!isOwn) storeCard(profile, text, relayQuery(rivals));
      say(t('courseKept'));
    }
    if (isStored) store();
    else this.withFreeSlot(store);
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
    else game.router.push(this.draftsRoute(back));
  }
}
