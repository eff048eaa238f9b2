import { commitFlight } from '../../flying/commit-flight';
import { CourseRoute, listedRace } from '../../flying/course-route';
import type { CoursePage } from '../../flying/course-screen';
import { takeOff } from '../../flying/flight-route';
import { piecesIntroduced } from '../../flying/introductions';
import { PracticeRoute } from '../../flying/practice-route';
import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { ShareCard } from '../../platform/sharing';
import { type Checkpoint, lastCheckpoint } from '../../race/checkpoints';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { finishes, replay } from '../../rules/run';
import { LEVEL_COUNT, levelCourse } from '../../save/levels';
import type { Save } from '../../save/save';
import { bestLevelRun, sealCount, sealsAt, sealsToOpen, withLevel } from '../../save/seals';
import type { Undo } from '../../ui/pointer';
import type { DockItem } from '../../ui/widgets/dock';
import type { Fireworks } from '../../ui/widgets/fireworks';
import { levelCard } from './level-card';
import { MapRoute } from './map-route';
import { milestoneAfter } from './milestone';
import { SealRow } from './seal-row';
import { missedBy, nearestMiss, sealsWon, talliesOf, thirdSealOf } from './seals-won';
import { TallyTags } from './tally-tags';

const EVERY_SEAL = 0b111;
const LEFT_OF_THE_NEST = 160;

function levelRace({ profile }: GameContext, level: number): Race<ListedCourse> {
  const best = bestLevelRun(profile.save, level);
  return listedRace(levelCourse(level), best ? [{ ...best, who: 'self' }] : []);
}

/** A level's page before its flight. */
export class LevelRoute extends CourseRoute {
  constructor(
    game: GameContext,
    protected readonly level: number,
    race = levelRace(game, level),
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
      title: `${level + 1}  ${t('levelNames').split('\n')[level]}`,
      body: new SealRow(ui, thirdSealOf(level), sealsAt(profile.save, level), this.freshSeals, flown),
      prompt: t('takeOff'),
      choices: [{ name: 'practice', icon: 'icon/practice', text: t('practice'), act: () => this.practise() }],
    };
  }

  protected tap(): Undo {
    const { game, level } = this;
    const race = levelRace(game, level);
    const third = thirdSealOf(level);
    const countedInto = (save: Save): Save => ({
      ...withLevel(save, level, race.player, sealsWon(race.player, third)),
      piecesMet: save.piecesMet | piecesIntroduced(game.profile),
    });
    return takeOff(game, {
      race,
      countedInto,
      note: () => new TallyTags(game.ui, talliesOf(race.course, third), race.player),
      count() {
        const { before, after } = commitFlight(game, countedInto);
        if (!race.player.hasFinished) return new LevelCrashRoute(game, level, race);
        return new LevelFinishRoute(game, level, race, before, after);
      },
      leave: game.router.back,
    });
  }

  protected get mapChoice(): DockItem {
    const { game, level } = this;
    const act = (): void => void game.router.restart(new MapRoute(game, level));
    return { name: 'map', icon: 'icon/scroll', text: game.t('scrollShort'), act };
  }

  /** Practice leads back to the level's own page, and not to the result of an old flight. */
  private practise(): void {
    const { game, level, race } = this;
    const page = race.hasStarted ? new LevelRoute(game, level) : this;
    if (page !== this) game.router.replace(page);
    game.router.push(new PracticeRoute(game, race.course, page, this.nearLastCrash()));
  }

  /** A little before the crash that this page follows, or else before the end of a ghost that did not finish. */
  private nearLastCrash(): Checkpoint | undefined {
    const { hasStarted, player, leader } = this.race;
    if (hasStarted) return player.hasFinished ? undefined : lastCheckpoint(player, undefined);
    return leader && !finishes(leader) ? lastCheckpoint(replay(leader), undefined) : undefined;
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

class LevelFinishRoute extends LevelRoute {
  /** The page for a season or the whole scroll, if this flight completed one. */
  private readonly milestone: Route | undefined;

  constructor(game: GameContext, level: number, race: Race<ListedCourse>, before: Save, after: Save) {
    super(game, level, race, sealsAt(after, level) & ~sealsAt(before, level));
    const next = this.sealsShort === 0 ? new LevelRoute(game, level + 1) : undefined;
    this.milestone = milestoneAfter(game, level, before, after, next);
  }

  shareCard(): ShareCard | undefined {
    return levelCard(this.game, this.level, this.race);
  }

  protected override page(): CoursePage {
    const { game, level, nextStep } = this;
    const { t, router, share } = game;
    const page = super.page();
    const act = (): void => void router.replace(new LevelRoute(game, level));
    const again: DockItem = { name: 'again', icon: 'icon/replay', text: t('again'), act };
    // A milestone is shown only once, so no button leads round it.
    const waysOn = [this.mapChoice, ...(nextStep === 'again' ? page.choices : [again])];
    return {
      ...page,
      line: t('finished'),
      ...this.goals(),
      prompt: t(nextStep),
      promptX: level === LEVEL_COUNT - 1 ? LEFT_OF_THE_NEST : undefined,
      choices: [
        ...(this.milestone ? [] : waysOn),
        { name: 'share', icon: 'icon/share', text: t('share'), act: () => share() },
      ],
    };
  }

  protected override tap(): Undo {
    const { game, level, nextStep, milestone } = this;
    if (milestone) return game.router.restart(new MapRoute(game, level), milestone);
    if (nextStep === 'again') return super.tap();
    if (nextStep === 'findSeals') return game.router.restart(new MapRoute(game, level));
    return game.router.restart(new MapRoute(game, level + 1), new LevelRoute(game, level + 1));
  }

  protected override celebrate(fireworks: Fireworks): void {
    this.game.feedback.celebrate(this.freshSeals ? 'win' : 'medal');
    if (this.freshSeals) fireworks.fireBothSides('confetti');
  }

  /** What a tap does, as the word that says so. */
  private get nextStep(): 'seeScroll' | 'nextLevel' | 'findSeals' | 'again' {
    const { sealsShort } = this;
    if (this.milestone) return 'seeScroll';
    if (sealsShort === 0) return 'nextLevel';
    return sealsShort && sealsAt(this.game.profile.save, this.level) === EVERY_SEAL ? 'findSeals' : 'again';
  }

  /** The seal that was closest, under what the next level still asks for. With none left here, that is the goal. */
  private goals(): Pick<CoursePage, 'detail' | 'goal'> {
    const { game, level, race, sealsShort } = this;
    const { t, profile } = game;
    const toOpenNext = sealsShort ? t('sealsShort', sealsShort) : undefined;
    const missed = nearestMiss(race.player, thirdSealOf(level), sealsAt(profile.save, level));
    if (!missed) return { goal: toOpenNext ?? t('everySeal') };
    return { goal: t(`${missed.of}Short`, missedBy(missed, race.player)), ...(toOpenNext && { detail: toOpenNext }) };
  }

  /** How many more seals would open the next level. Undefined if this is the last level. */
  private get sealsShort(): number | undefined {
    const next = this.level + 1;
    return next < LEVEL_COUNT ? Math.max(0, sealsToOpen(next) - sealCount(this.game.profile.save)) : undefined;
  }
}
