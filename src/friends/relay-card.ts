// The card that a race makes: the player's run, and those of any relay that it answered.
import { plainQuery, relayQuery } from '../formats/link';
import { byScore, type Entry, unsignedFlyer } from '../formats/relay';
import type { ShareCard } from '../platform/sharing';
import type { Profile } from '../save/profile';
import type { Translate } from '../ui/words';
import { ensureFlyer, flyerOf, otherOwnIds, standingsOf } from './flyers';
import { type AnyRace, type Relay, relayAfter } from './relay-outcome';
import { paintStandings } from './standings-picture';

const SENT_REMEMBERED = 100;

/**
 * A single run by the default bird is sent as a plain link, which every release can read. A plain link has no flyer id.
 * Its reader derives one from the run, and the save notes that id so that the run is known as the player's when it comes back.
 */
export function cardQuery(profile: Profile, relay: Relay): string | undefined {
  const [lone] = relay;
  const own = relay.find(({ flyer }) => flyer?.id === flyerOf(profile).id);
  // The answer may come on a card that no longer has this run.
  if (own) profile.cardBests.offer(own);
  if (!lone || relay.length > 1 || lone.flyer?.bird !== 0) return relayQuery(relay);
  const { id } = unsignedFlyer(lone);
  const sent = otherOwnIds(profile);
  if (!sent.includes(id)) profile.commit({ ...profile.save, sentAs: [...sent, id].slice(-SENT_REMEMBERED).join(' ') });
  return plainQuery(lone);
}

/** `describeLoneRun` gives the title and picture of a card that has no other bird on it. */
export function relayCard(
  t: Translate,
  profile: Profile,
  race: AnyRace,
  describeLoneRun: (run: Entry) => ShareCard,
): ShareCard | undefined {
  const me = ensureFlyer(profile, race.rivals);
  const relay = relayAfter(race, profile, me);
  const query = cardQuery(profile, relay);
  if (!query) return undefined;
  if (relay.length === 1) return { ...describeLoneRun(relay[0] as Entry), query };
  const standings = standingsOf(t, byScore(relay), me);
  return { title: t('shareRelay', relay.length), query, paint: (brush) => paintStandings(brush, t, standings) };
}
