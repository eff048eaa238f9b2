// Classic, Four Seasons and the daily course, alone or against ghosts.
import { rivalsOf } from '../../friends/flyers';
import type { Feature } from '../../navigation/game-context';
import { newRace, raceAgainst } from '../../race/choose-race';
import { readyRoute } from './routes';

export const endless: Feature = (game) => ({
  seasons: () => readyRoute(game, () => newRace('seasons', game.profile.save)),
  daily: () => readyRoute(game, () => newRace('daily', game.profile.save)),
  challengeCard({ run, relay = [run] }) {
    const rivals = rivalsOf(game.t, game.profile, relay);
    return readyRoute(game, () => raceAgainst(rivals, game.profile.save));
  },
});
