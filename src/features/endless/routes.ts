import type { Attempt } from '../../flying/attempt';
import { takeOff } from '../../flying/flight-route';
import type { GameContext } from '../../navigation/game-context';
import type { Route } from '../../navigation/route';
import type { Screen } from '../../navigation/screen';
import type { ShareCard } from '../../platform/sharing';
import { newRace, raceAfter, raceAgainst } from '../../race/choose-race';
import { Race } from '../../race/race';
import type { Run } from '../../rules/run';
import { withFlight } from '../../save/records';
import type { Undo } from '../../ui/pointer';
import { ReadyScreen } from './ready-screen';
import { ReplayScreen } from './replay-screen';
import { countRace, type Result } from './result';
import { ResultScreen } from './result-screen';
import { scoreCard } from './share-card';
import { TodayScreen } from './today-screen';

export const endlessAttempt = (game: GameContext, race: Race): Attempt => ({
  race,
  countedInto: (save) => withFlight(save, race),
  count: () => new ResultRoute(game, countRace(game, race)),
  leave: game.router.home,
});

export const flyEndless = (game: GameContext, race: Race): Undo => takeOff(game, endlessAttempt(game, race));

/** It waits for no sheet, since the first tap on a friend's card must fly. */
export const readyRoute = (game: GameContext, makeRace: () => Race): Route => ({
  sheets: [],
  createScreen: () => new ReadyScreen(game, makeRace, () => flyEndless(game, makeRace())),
});

export const seasonsRoute = (game: GameContext): Route => readyRoute(game, () => newRace('seasons', game.profile.save));

export const todayRoute = (game: GameContext): Route => ({
  // It can be flown before the late sheets have come.
  sheets: [],
  createScreen: () =>
    new TodayScreen(game, {
      fly: () => flyEndless(game, newRace('daily', game.profile.save)),
      openSeasons: () => game.router.push(seasonsRoute(game)),
    }),
});

export const ghostRoute = (game: GameContext, run: Run): Route =>
  readyRoute(game, () => raceAgainst([{ ...run, who: 'self' }], game.profile.save));

export const replayRoute = (game: GameContext, { race, run }: Result): Route => ({
  sheets: [],
  createScreen: () => new ReplayScreen(game, new Race(race, [...run.flaps])),
});

export class ResultRoute implements Route {
  readonly sheets = [];
  private wasShown = false;

  constructor(
    private readonly game: GameContext,
    private readonly result: Result,
  ) {}

  createScreen(): Screen {
    const { game, result } = this;
    const { router, profile } = game;
    return new ResultScreen(game, result, this.wasShown, {
      again: () => (router.openWaiting() ? undefined : flyEndless(game, raceAfter(result.race, profile.save))),
      replay: () => router.push(replayRoute(game, result)),
    });
  }

  enter(): void {
    this.wasShown = true;
  }

  shareCard(): ShareCard | undefined {
    return scoreCard(this.game, this.result.race);
  }
}
