import type { GameContext } from '../navigation/game-context';
import type { Save } from '../save/save';
import { ACHIEVEMENTS, BIRDS, newlyReached } from '../save/unlocks';

export function announceBirds({ t, say }: GameContext, before: Save, after: Save): void {
  for (const { name } of newlyReached(BIRDS, before, after)) say(t('newBird', t(name)), `bird/${name}/1`);
}

/** Stores a flight in the save, and announces the feats and birds that it has earned. */
export function commitFlight(game: GameContext, count: (save: Save) => Save): { before: Save; after: Save } {
  const { profile, t, say } = game;
  const hasRead = profile.tryToRead();
  const after = count(profile.save);
  // While the stored save cannot be read, we cannot tell what is new, so nothing is called new.
  const before = hasRead ? profile.save : after;
  profile.commitInFrame(after);
  announceBirds(game, before, after);
  for (const { word, target } of newlyReached(ACHIEVEMENTS, before, after)) say(t('achieved', t(word, target)));
  return { before, after };
}
