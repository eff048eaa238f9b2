// Classic, Four Seasons and the daily course, alone or against ghosts.
import { rivalsOf } from '../../friends/flyers';
import type { Feature } from '../../navigation/game-context';
import { raceAgainst } from '../../race/choose-race';
import { readyRoute, seasonsRoute, todayRoute } from './routes';

export const endless: Feature = (game) => ({
  seasons: () => seasonsRoute(game),
  daily: () => todayRoute(game),
  challengeCard({ run, relay = [run] }) {
    const rivals = rivalsOf(game.t, game.profile, relay);
    return readyRoute(game, () => raceAgainst(rivals, game.profile.save));
  },
});
