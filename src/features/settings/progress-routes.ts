// The card that carries progress to another device.

import { chinaDay } from '../../formats/calendar';
import { progressQuery } from '../../formats/link';
import type { Earnings } from '../../formats/progress-text';
import type { Routing } from '../../navigation/routing';
import { earningsOf, withEarnings } from '../../save/earnings';
import { ProgressScreen } from './progress-screen';

export function offerToSendProgress({ ui, services, show, say }: Routing, back: () => void): void {
  const { profile, sharing } = services;
  function act(): void {
    // A save that cannot be read would make a blank card.
    const query = profile.tryToRead() && progressQuery(earningsOf(profile.save, chinaDay(Date.now())));
    // Opened from a group's toolbar, the game would otherwise send it to that group.
    if (!query || !sharing.send({ title: ui.t('shareProgress'), query, toCurrentGroup: false }))
      say(ui.t('shareFailed'));
  }
  show(
    () =>
      new ProgressScreen(ui, back, {
        saves: () => [profile.save, profile.save],
        note: 'progressIsLocal',
        deed: 'sendToSelf',
        act,
      }),
  );
}

export function offerToMerge({ ui, services, show, say, title }: Routing, earnings: Earnings): void {
  const { profile } = services;
  function act(): void {
    // Totals that were merged into a blank save would later be added to the real one's.
    if (!profile.tryToRead()) {
      say(ui.t('mergeFailed'));
      return;
    }
    profile.commit(withEarnings(profile.save, earnings));
    title();
    say(ui.t('merged'));
  }
  show(
    () =>
      new ProgressScreen(ui, title, {
        saves: () => [profile.save, withEarnings(profile.save, earnings)],
        note: 'mergeOnlyAdds',
        deed: 'merge',
        act,
      }),
  );
}
