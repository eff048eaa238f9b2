import { describeRivals } from '../../flying/card-words';
import { commitFlight } from '../../flying/commit-flight';
import { CourseRoute } from '../../flying/course-route';
import type { CoursePage } from '../../flying/course-screen';
import { firstLevelOffer } from '../../flying/first-level-offer';
import { takeOff } from '../../flying/flight-route';
import { withFriendDeeds } from '../../flying/friend-deeds';
import { piecesIntroduced } from '../../flying/introductions';
import { PracticeRoute } from '../../flying/practice-route';
import { outcomeOf, rememberBest } from '../../friends/relay-outcome';
import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { ShareCard } from '../../platform/sharing';
import { type Checkpoint, lastCheckpoint } from '../../race/checkpoints';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { finishes, replay } from '../../rules/run';
import { LEVEL_COUNT } from '../../save/levels';
import type { Save } from '../../save/save';
import { EVERY_SEAL, hasSealsFor, isOpen, nextLevel, sealsAt, withLevel } from '../../save/seals';
import { nameOfLevel } from '../../ui/level-name';
import type { Undo } from '../../ui/pointer';
import type { DockItem } from '../../ui/widgets/dock';
import type { Fireworks } from '../../ui/widgets/fireworks';
import { resultAgainstFriends } from './card-result';
import { sealsShortOf } from './journey';
import { levelCard } from './level-card';
import { type CardRivals, levelRace } from './level-race';
import { MapRoute } from './map-route';
import { milestoneAfter } from './milestone';
import { inTurn, isEndingOwedAfter } from './owed-ending';
import { SealRow } from './seal-row';
import { missedBy, nearestMiss, sealsWon, talliesOf, thirdSealOf } from './seals-won';
import { TallyTags } from './tally-tags';

const LEFT_OF_THE_NEST = 160;

/** A level's page before its flight. A card opens it even if it is locked. */
export class LevelRoute extends CourseRoute {
  constructor(
    game: GameContext,
    protected readonly level: number,
    protected readonly onCard: CardRivals = [],
    race = levelRace(game, level, onCard),
    /** The seals that `race` has just won, as bits. */
    protected readonly freshSeals = 0,
  ) {
    super(game, race);
  }

  protected page(): CoursePage {
    const { game, level, race } = this;
    const { t, ui, profile } = game;
    const flown = race.hasStarted ? race.player : undefined;
    return {
      title: `${level + 1}  ${nameOfLevel(t, level)}`,
      // A new piece's card would cover the friends, so it is left to the flight.
      ...(this.isFromCard && !flown && { line: describeRivals(t, this.onCard), newPiece: undefined, hasNotices: true }),
      body: new SealRow(ui, thirdSealOf(level), sealsAt(profile.save, level), this.freshSeals, flown),
      prompt: t('takeOff'),
      choices: [{ name: 'practice', icon: 'icon/practice', text: t('practice'), act: () => this.practise() }],
    };
  }

  protected tap(): Undo {
    const { game, level, onCard, isFromCard } = this;
    const { profile, router } = game;
    const race = levelRace(game, level, onCard);
    const third = thirdSealOf(level);
    const countedInto = (save: Save): Save => ({
      ...withLevel(save, level, race.player, sealsWon(race.player, third)),
      piecesMet: save.piecesMet | piecesIntroduced(profile),
      isEndingOwed: race.player.hasFinished ? isEndingOwedAfter(save, level) : save.isEndingOwed,
    });
    return takeOff(game, {
      race,
      countedInto,
      note: () => new TallyTags(game.ui, talliesOf(race.course, third), race.player),
      count() {
        const { before, after } = commitFlight(game, (save) => withFriendDeeds(profile, countedInto(save), race));
        rememberBest(profile, race);
        if (race.player.hasFinished) return new LevelFinishRoute(game, level, onCard, race, before, after);
        return isFromCard
          ? new CardCrashRoute(game, level, onCard, race)
          : new LevelCrashRoute(game, level, onCard, race);
      },
      leave: isFromCard ? () => router.replace(new LevelRoute(game, level, onCard)) : router.back,
    });
  }

  protected get isFromCard(): boolean {
    return this.onCard.length > 0;
  }

  protected get shareChoice(): DockItem {
    const { t, share } = this.game;
    return { name: 'share', icon: 'icon/share', text: t('share'), act: () => share() };
  }

  /** From a level that is still locked, the map opens at the one to fly. */
  protected get mapChoice(): DockItem {
    const { game, level } = this;
    const act = (): void =>
      void game.router.restart(new MapRoute(game, isOpen(game.profile.save, level) ? level : undefined));
    return { name: 'map', icon: 'icon/scroll', text: game.t('scrollShort'), act };
  }

  /** Practice leads back to the level's own page, and not to the result of an old flight. */
  private practise(): void {
    const { game, level, race } = this;
    const page = race.hasStarted ? new LevelRoute(game, level, this.onCard) : this;
    if (page !== this) game.router.replace(page);
    game.router.push(new PracticeRoute(game, race.course, page, this.nearLastCrash()));
  }

  /** A little before the crash that this page follows, or else before the end of the player's ghost if it did not finish. */
  private nearLastCrash(): Checkpoint | undefined {
    const { hasStarted, player, rivals } = this.race;
    const ghost = rivals.find(({ who }) => who === 'self');
    if (hasStarted) return player.hasFinished ? undefined : lastCheckpoint(player, undefined);
    return ghost && !finishes(ghost) ? lastCheckpoint(replay(ghost), undefined) : undefined;
  }
}

class LevelCrashRoute extends LevelRoute {
  protected override page(): CoursePage {
    const { t } = this.game;
    const page = super.page();
    const line = t('flewShare', this.race.player.score);
    return { ...page, line, prompt: t('again'), choices: [this.mapChoice, ...page.choices] };
  }
}

/** A link needs a finish, and the card that was answered has one. So this crash can be shared. */
class CardCrashRoute extends LevelRoute {
  shareCard(): ShareCard | undefined {
    return levelCard(this.game, this.level, this.race);
  }

  protected override page(): CoursePage {
    const { game, level, race } = this;
    const page = super.page();
    const [wayOn = this.mapChoice] = level > 0 ? firstLevelOffer(game, race.player) : [];
    const line = game.t('flewShare', race.player.score);
    return {
      ...page,
      line,
      ...resultAgainstFriends(game, race),
      prompt: game.t('again'),
      choices: [wayOn, ...page.choices, this.shareChoice],
    };
  }
}

class LevelFinishRoute extends LevelRoute {
  /** The page for a season or the whole scroll, if this flight completed one. */
  private readonly milestone: Route | undefined;

  constructor(
    game: GameContext,
    level: number,
    onCard: CardRivals,
    race: Race<ListedCourse>,
    before: Save,
    after: Save,
  ) {
    super(game, level, onCard, race, sealsAt(after, level) & ~sealsAt(before, level));
    const next = this.sealsShort === 0 ? new LevelRoute(game, level + 1) : undefined;
    this.milestone = milestoneAfter(game, level, inTurn(before), inTurn(after), next);
  }

  shareCard(): ShareCard | undefined {
    return levelCard(this.game, this.level, this.race);
  }

  protected override page(): CoursePage {
    const { game, level, nextStep, levelToFly } = this;
    const { t, router } = game;
    const page = super.page();
    const act = (): void => void router.replace(new LevelRoute(game, level, this.onCard));
    const again: DockItem = { name: 'again', icon: 'icon/replay', text: t('again'), act };
    // A milestone is shown only once, so no button leads round it.
    const waysOn = [this.mapChoice, ...(nextStep === 'again' ? page.choices : [again])];
    return {
      ...page,
      line: t('finished'),
      ...this.goals(),
      ...resultAgainstFriends(game, this.race),
      prompt: nextStep === 'flyLevel' ? t(nextStep, levelToFly + 1, nameOfLevel(t, levelToFly)) : t(nextStep),
      promptX: level === LEVEL_COUNT - 1 ? LEFT_OF_THE_NEST : undefined,
      choices: [...(this.milestone ? [] : waysOn), this.shareChoice],
    };
  }

  protected override tap(): Undo {
    const { game, level, nextStep, milestone } = this;
    if (milestone) return game.router.restart(new MapRoute(game, level), milestone);
    if (nextStep === 'again') return super.tap();
    if (nextStep === 'findSeals') return game.router.restart(new MapRoute(game, level));
    const next = nextStep === 'flyLevel' ? this.levelToFly : level + 1;
    return game.router.restart(new MapRoute(game, next), new LevelRoute(game, next));
  }

  protected override celebrate(fireworks: Fireworks): void {
    const { t, profile, feedback } = this.game;
    const hasWon = this.freshSeals !== 0 || outcomeOf(t, profile, this.race).verdict === 'win';
    feedback.celebrate(hasWon ? 'win' : 'medal');
    if (hasWon) fireworks.fireBothSides('confetti');
  }

  /** What a tap does, as the word that says so. */
  private get nextStep(): 'seeScroll' | 'nextLevel' | 'flyLevel' | 'findSeals' | 'again' {
    const { sealsShort } = this;
    if (this.milestone) return 'seeScroll';
    if (sealsShort === 0) return 'nextLevel';
    if (this.isAhead) return 'flyLevel';
    return sealsShort && sealsAt(this.game.profile.save, this.level) === EVERY_SEAL ? 'findSeals' : 'again';
  }

  /** Whether a card brought the player to a level that their seals do not reach. */
  private get isAhead(): boolean {
    return !hasSealsFor(this.game.profile.save, this.level);
  }

  private get levelToFly(): number {
    return nextLevel(this.game.profile.save) ?? this.level;
  }

  /** The seal that was closest, under what the next level still asks for. With none left here, that is the goal. */
  private goals(): Pick<CoursePage, 'detail' | 'goal'> {
    const { game, level, race, sealsShort } = this;
    const { t, profile } = game;
    const toOpenNext = sealsShort && !this.isAhead ? t('sealsShort', sealsShort) : undefined;
    const missed = nearestMiss(race.player, thirdSealOf(level), sealsAt(profile.save, level));
    if (!missed) return { goal: toOpenNext ?? t('everySeal') };
    return { goal: t(`${missed.of}Short`, missedBy(missed, race.player)), ...(toOpenNext && { detail: toOpenNext }) };
  }

  /** How many more seals would open the next level. Undefined if this is the last level. */
  private get sealsShort(): number | undefined {
    const next = this.level + 1;
    const { save } = this.game.profile;
    if (next === LEVEL_COUNT) return undefined;
    return isOpen(save, next) ? 0 : sealsShortOf(save, next);
  }
}
