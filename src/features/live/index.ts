// Live races, in one of WeChat's hosted rooms.
import { OWNER } from '../../../.generated/assets';
import type { Feature } from '../../navigation/game-context';
import { RoomRoute } from './room-route';

export const live: Feature = (game) => ({
  ...(OWNER.liveRaces && game.abilities.hasRooms && { live: () => new RoomRoute(game) }),
  // A player who comes back from the chat by their own room's card stays where they are.
  roomCard: ({ token }) => (token === game.rooms.token ? game.router.current : new RoomRoute(game, token)),
});
