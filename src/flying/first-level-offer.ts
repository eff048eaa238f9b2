import type { GameContext } from '../navigation/game-context';
import type { Flight } from '../rules/flight';
import { isStrugglingNewcomer } from '../save/seals';
import type { DockItem } from '../ui/widgets/dock';

/** A button to level 1, for the result of any flight by a newcomer who keeps crashing. Empty for anyone else. */
export function firstLevelOffer({ profile, destinations, router, t }: GameContext, flight: Flight): DockItem[] {
  const { level } = destinations;
  if (!level || !profile.hasRead || flight.hasFinished || !isStrugglingNewcomer(profile.save, flight.gates)) return [];
  return [
    { name: 'offer', icon: 'icon/scroll', text: t('tryFirstLevel'), tone: 'jade', act: () => router.push(level(0)) },
  ];
}
