import type { Profile } from '../../save/profile';

/** No new draft is begun past this many. A merge may leave more, and they all stay. */
export const MOST_DRAFTS = 6;

export function draftsOf(profile: Profile): string[] {
  profile.tryToRead();
  return Object.values(profile.save.drafts);
}

/**
 * Adds, changes or deletes a draft, and returns its slot. It is found by its text, since a save that is read late moves
 * drafts to other slots. `likelySlot` only chooses between drafts that are alike, or between free slots.
 */
export function replaceDraft(
  profile: Profile,
  before: string | undefined,
  after: string | undefined,
  likelySlot?: string,
): string {
  profile.tryToRead();
  const drafts = { ...profile.save.drafts };
  let free = 0;
  while (drafts[free] !== undefined) free++;
  const slots = [...(likelySlot === undefined ? [] : [likelySlot]), ...Object.keys(drafts)];
  const slot = slots.find((key) => drafts[key] === before) ?? String(free);
  if (after === undefined) delete drafts[slot];
  else drafts[slot] = after;
  profile.commit({ ...profile.save, drafts });
  return slot;
}
