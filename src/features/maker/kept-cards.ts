// A kept course is a draft with no flight. The friends' flights are stored beside it, so they never pass for the player's proof.
import { courseToText } from '../../formats/course-text';
import { readLink } from '../../formats/link';
import { rivalsOf } from '../../friends/flyers';
import type { Rival } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import type { Profile } from '../../save/profile';
import type { Translate } from '../../ui/words';

/** Stores the card of a draft that is in the save, and drops those whose drafts are gone. */
export function storeCard(profile: Profile, draft: string, query: string | undefined): void {
  const drafts = Object.values(profile.save.drafts);
  const keptCards = { ...profile.save.keptCards, ...(query && { [draft]: query }) };
  for (const text of Object.keys(keptCards)) if (!drafts.includes(text)) delete keptCards[text];
  profile.commit({ ...profile.save, keptCards });
}

/** The birds that a draft was kept with. None if it is the player's own, or its card cannot be read or has another course. */
export function keptRivals(t: Translate, profile: Profile, draft: string): Rival<ListedCourse>[] {
  const [, key = '', value] = /^(\w+)=(.*)$/.exec(profile.save.keptCards[draft] ?? '') ?? [];
  const link = readLink({ [key]: value });
  if (link?.kind !== 'made' || courseToText(link.run.course) !== draft) return [];
  return rivalsOf(t, profile, link.relay ?? [link.run]);
}
