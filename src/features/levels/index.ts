// The Long Scroll: its map, and each level's pages.
import type { Feature } from '../../navigation/game-context';
import { levelOf } from '../../save/levels';
import { rivalsOnCard } from './level-race';
import { MapRoute } from './map-route';
import { LevelRoute } from './routes';

export const levels: Feature = (game) => ({
  levels: () => new MapRoute(game),
  level: (index) => new LevelRoute(game, index),
  levelCard({ run, relay = [run] }) {
    const level = levelOf(run.course);
    return level === undefined ? undefined : new LevelRoute(game, level, rivalsOnCard(game, level, relay));
  },
});
