// What the player has earned: birds, feats and statistics.
import type { Feature } from '../../navigation/game-context';
import { menuRoute } from '../../navigation/menu-screen';
import { AchievementsScreen } from './achievements-screen';
import { BirdsScreen } from './birds-screen';
import { StatisticsScreen } from './statistics-screen';

export const collection: Feature = (game) => ({
  birds: () => menuRoute(() => new BirdsScreen(game)),
  achievements: () => menuRoute(() => new AchievementsScreen(game)),
  statistics: () => menuRoute(() => new StatisticsScreen(game)),
});
