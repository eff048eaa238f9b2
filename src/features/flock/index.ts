// The Flock: Classic among computer birds.
import type { Feature } from '../../navigation/game-context';
import { FlockRoute } from './routes';

export const flock: Feature = (game) => ({ flock: () => new FlockRoute(game) });
