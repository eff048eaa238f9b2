// Settings, About, and the card that carries progress to another device.
import { chinaDay } from '../../formats/calendar';
import { progressQuery } from '../../formats/link';
import type { Earnings } from '../../formats/progress-text';
import type { Feature, GameContext } from '../../navigation/game-context';
import { menuRoute } from '../../navigation/menu-screen';
import { earningsOf, withEarnings } from '../../save/earnings';
import { AboutScreen } from './about-screen';
import { ProgressScreen } from './progress-screen';
import { SettingsScreen } from './settings-screen';

function sendProgress({ profile, t, say, share }: GameContext): void {
  // A save that cannot be read would make a blank card.
  const query = profile.tryToRead() && progressQuery(earningsOf(profile.save, chinaDay(Date.now())));
  if (query) share({ title: t('shareProgress'), query, toCurrentGroup: false });
  else say(t('shareFailed'));
}

function mergeProgress({ profile, t, say, router }: GameContext, earnings: Earnings): void {
  // Totals that were merged into a blank save would later be added to the real one's.
  if (profile.tryToRead()) {
    profile.commit(withEarnings(profile.save, earnings));
    router.home();
  }
  say(t(profile.hasRead ? 'merged' : 'mergeFailed'));
}

export const settings: Feature = (game) => ({
  settings: () => menuRoute(() => new SettingsScreen(game)),
  about: () => menuRoute(() => new AboutScreen(game)),
  progress: () => menuRoute(() => new ProgressScreen(game, () => sendProgress(game))),
  progressCard: ({ earnings }) =>
    menuRoute(() => new ProgressScreen(game, () => mergeProgress(game, earnings), earnings)),
});
