// The rankings of friends and of a group.
import type { Feature } from '../../navigation/game-context';
import { menuRoute } from '../../navigation/menu-screen';
import { RankingScreen } from './ranking-screen';

export const ranking: Feature = (game) =>
  !game.abilities.hasFriendData
    ? {}
    : {
        ranking: (mode = 'classic') => menuRoute(() => new RankingScreen(game, mode)),
        groupCard: ({ shareTicket }) => menuRoute(() => new RankingScreen(game, 'classic', shareTicket)),
      };
