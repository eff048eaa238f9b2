import { commitFlight } from '../../flying/commit-flight';
import { CourseRoute, listedRace } from '../../flying/course-route';
import type { CoursePage } from '../../flying/course-screen';
import { takeOff } from '../../flying/flight-route';
import { PracticeRoute } from '../../flying/practice-route';
import { relayCard } from '../../friends/relay-card';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { LEVEL_COUNT, levelCourse, skillOf } from '../../save/levels';
import type { Save } from '../../save/save';
import { bestLevelRun, sealCount, sealsAt, sealsToOpen, withLevel } from '../../save/seals';
import type { Undo } from '../../ui/pointer';
import type { DockItem } from '../../ui/widgets/dock';
import type { Fireworks } from '../../ui/widgets/fireworks';
import { MapRoute } from './map-route';
import { SealRow } from './seal-row';
import { sealsWon } from './seals-won';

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
    const { game, level } = this;
    const { t, ui, profile, router } = game;
    const practise = (): void => void router.push(new PracticeRoute(game, levelCourse(level), this));
    return {
      title: `${level + 1}  ${t('levelNames').split('\n')[level]}`,
      body: new SealRow(ui, skillOf(level), sealsAt(profile.save, level), this.freshSeals),
      prompt: t('takeOff'),
      choices: [{ name: 'practice', icon: 'icon/practice', text: t('practice'), act: practise }],
    };
  }

  protected tap(): Undo {
    const { game, level } = this;
    const race = levelRace(game, level);
    const countedInto = (save: Save): Save =>
      withLevel(save, level, race.player, sealsWon(race.player, skillOf(level)));
    return takeOff(game, {
      race,
      countedInto,
      count() {
        const { before, after } = commitFlight(game, countedInto);
        const ResultRoute = race.player.hasFinished ? LevelFinishRoute : LevelCrashRoute;
        return new ResultRoute(game, level, race, sealsAt(after, level) & ~sealsAt(before, level));
      },
      leave: game.router.back,
    });
  }

  protected get mapChoice(): DockItem {
    const { game, level } = this;
    const act = (): void => void game.router.restart(new MapRoute(game, level));
    return { name: 'map', icon: 'icon/scroll', text: game.t('scrollShort'), act };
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
  shareCard(): ShareCard | undefined {
    const { t, profile } = this.game;
    return relayCard(t, profile, this.race, () => ({ title: t('shareLevel') }));
  }

  protected override page(): CoursePage {
    const { game, level, sealsShort } = this;
    const { t, router, share } = game;
    const page = super.page();
    const act = (): void => void router.replace(new LevelRoute(game, level));
    const again: DockItem = { name: 'again', icon: 'icon/replay', text: t('again'), act };
    return {
      ...page,
      line: t('finished'),
      ...(sealsShort ? { detail: t('sealsShort', sealsShort) } : {}),
      prompt: t(sealsShort === 0 ? 'nextLevel' : 'again'),
      choices: [
        this.mapChoice,
        ...(sealsShort === 0 ? [again] : page.choices),
        { name: 'share', icon: 'icon/share', text: t('share'), act: () => share() },
      ],
    };
  }

  protected override tap(): Undo {
    const { game, level } = this;
    if (this.sealsShort !== 0) return super.tap();
    return game.router.restart(new MapRoute(game, level + 1), new LevelRoute(game, level + 1));
  }

  protected override celebrate(fireworks: Fireworks): void {
    this.game.feedback.celebrate(this.freshSeals ? 'win' : 'medal');
    if (this.freshSeals) fireworks.fireBothSides('confetti');
  }

  /** How many more seals would open the next level. Undefined if this is the last level. */
  private get sealsShort(): number | undefined {
    const next = this.level + 1;
    return next < LEVEL_COUNT ? Math.max(0, sealsToOpen(next) - sealCount(this.game.profile.save)) : undefined;
  }
}
