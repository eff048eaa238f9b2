// The Long Scroll: its map, and each level's pages.
import type { Feature } from '../../navigation/game-context';
import { MapRoute } from './map-route';
import { LevelRoute } from './routes';

export const levels: Feature = (game) => ({
  levels: () => new MapRoute(game),
  level: (index) => new LevelRoute(game, index),
});
