import { Container } from '../../../adapter';
import type { GameContext } from '../../navigation/game-context';
import { Screen } from '../../navigation/screen';
import { newRace } from '../../race/choose-race';
import { scoreToBeat } from '../../save/records';
import { dailyStreak, longestDailyStreak, wasDayFlown } from '../../save/streaks';
import { HONOURS } from '../../save/unlocks';
import { Colour } from '../../ui/colours';
import type { Undo } from '../../ui/pointer';
import { CENTRE_X } from '../../ui/viewport';
import type { TapHint } from '../../ui/widgets/tap-hint';
import { dateText, honourLantern, weekRow } from './week';

interface Actions {
  fly(): Undo;
  openSeasons(): void;
}

/** The daily course before its first tap: the streak, the week so far, and the way to Four Seasons. */
export class TodayScreen extends Screen {
  private hint!: TapHint;

  constructor(
    private readonly game: GameContext,
    private readonly actions: Actions,
  ) {
    super(game.ui);
  }

  override tap(): Undo {
    return this.actions.fly();
  }

  override worldMs(ms: number): number {
    return ms;
  }

  override update(): boolean {
    this.hint.draw(this.age);
    return true;
  }

  protected *build(): Generator<void> {
    const { t, ui, profile, router, destinations } = this.game;
    const { save } = profile;
    // Made with each layout, since the course changes at midnight.
    this.race = newRace('daily', save);
    const { day } = this.race;
    const streak = dailyStreak(save, day);
    const longest = longestDailyStreak(save);
    const nextHonour = HONOURS.find((days) => days > longest);
    const top = this.addTopPanel(t('daily'), 412);
    const panel = this.addChild(new Container({ x: CENTRE_X, y: top }));
    const status = !wasDayFlown(save, day) ? t('dailyCourse') : t('todaysBest', scoreToBeat(save, 'daily', day));
    this.addLabel(`${dateText(t, day)}   ${status}`, { y: 88, size: 29, maxWidth: 560 }, panel);
    this.addLabel(
      streak > 0 ? t('streak', streak) : t('notFlown'),
      { y: 144, size: 44, colour: Colour.vermilion },
      panel,
    );
    panel.addChild(weekRow(ui, save, day, 218));
    HONOURS.forEach((days, index) => {
      panel.addChild(honourLantern(ui.atlas, days, longest >= days, index * 76 - 226, 328)).scale.set(0.88);
    });
    const goal = nextHonour ? t('toHonour', nextHonour - streak) : t('allHonours');
    this.addLabel(goal, { x: -22, y: 322, size: 26, align: 'left', colour: Colour.softInk, maxWidth: 300 }, panel);

    this.addBackButton(router.back);
    const ranking = destinations.ranking?.('daily');
    this.hint = yield* this.addChoices(
      t('flyToday'),
      [
        { name: 'seasons', icon: 'icon/seasons', text: t('seasons'), act: this.actions.openSeasons },
        ...(ranking
          ? [{ name: 'ranking', icon: 'icon/ranking', text: t('ranking'), act: () => router.push(ranking) } as const]
          : []),
      ],
      330,
    );
  }
}
