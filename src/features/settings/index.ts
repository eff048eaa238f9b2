// Settings, About, and the card that carries progress to another device.
import { announceBirds } from '../../flying/commit-flight';
import type { Earnings } from '../../formats/progress-text';
import type { Feature, GameContext } from '../../navigation/game-context';
import { menuRoute } from '../../navigation/menu-screen';
import { withEarnings } from '../../save/earnings';
import { AboutScreen } from './about-screen';
import { progressCard } from './progress-card';
import { ProgressScreen } from './progress-screen';
import { SettingsScreen } from './settings-screen';

function sendProgress(game: GameContext): void {
  const { profile, t, say, share } = game;
  // A save that cannot be read would make a blank card.
  if (profile.catchUp()) share(progressCard(game));
  else say(t('shareFailed'));
}

function mergeProgress(game: GameContext, earnings: Earnings): void {
  const { profile, t, say, router } = game;
  // Totals that were merged into a blank save would later be added to the real one's.
  say(t(profile.catchUp() ? 'merged' : 'mergeFailed'));
  if (!profile.hasRead) return;
  const before = profile.save;
  profile.commit(withEarnings(before, earnings));
  announceBirds(game, before, profile.save);
  router.home();
}

export const settings: Feature = (game) => ({
  settings: () => menuRoute(() => new SettingsScreen(game)),
  about: () => menuRoute(() => new AboutScreen(game)),
  progress: () => menuRoute(() => new ProgressScreen(game, () => sendProgress(game))),
  progressCard: ({ earnings }) =>
    menuRoute(() => new ProgressScreen(game, () => mergeProgress(game, earnings), earnings)),
});
