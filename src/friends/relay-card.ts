// The card that a race makes: the player's run, and those of any relay that it answered.
import { plainQuery, relayQuery } from '../formats/link';
import { byScore, carrierOf, type Entry, type Flyer, unsignedFlyer, withEntry } from '../formats/relay';
import type { ShareCard } from '../platform/sharing';
import type { Race } from '../race/race';
import type { ListedCourse } from '../rules/listed-course';
import { record } from '../rules/run';
import type { SeededCourse } from '../rules/seeded-course';
import type { Profile } from '../save/profile';
import type { Translate } from '../ui/words';
import { ensureFlyer, flyerOf, otherOwnIds, standingsOf } from './flyers';
import type { Outcome } from './standings';
import { paintStandings } from './standings-picture';

type AnyRace = Race<SeededCourse | ListedCourse>;

type Relay = Entry<SeededCourse | ListedCourse>[];

const SENT_REMEMBERED = 100;

const isFromCard = ({ rivals }: AnyRace): boolean => rivals.some(({ flyer }) => flyer);

/** Keeps the player's run if it is their best on a card's course. */
export function rememberBest(profile: Profile, race: AnyRace): void {
  if (isFromCard(race)) profile.cardBests.offer(record(race.player));
}

/** A made course travels only with a finish that fits in its link. */
function canTravel(relay: Relay): boolean {
  const carrier = carrierOf(relay);
  return carrier !== undefined && plainQuery(carrier) !== undefined;
}

/** The runs on the card that a race answered, with the player's best among them. */
function relayAfter(race: AnyRace, profile: Profile, me: Flyer): Relay {
  const earlierBest = isFromCard(race) ? profile.cardBests.on(race.course) : undefined;
  let relay: Relay = race.rivals
    .filter(({ flyer }) => flyer)
    .map((rival) => (rival.who === 'self' ? { ...rival, flyer: me } : rival));
  for (const run of [earlierBest, record(race.player)]) {
    const next = run && withEntry(relay, { ...run, flyer: me });
    if (next && canTravel(next)) relay = next;
  }
  return relay;
}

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

/** How a race against friends came out. A verdict and a table agree, since both take the player's best. */
export function outcomeOf(t: Translate, profile: Profile, race: AnyRace): Outcome {
  const { leader, player, rivals } = race;
  if (leader?.who !== 'friend') return {};
  const me = flyerOf(profile);
  const relay = relayAfter(race, profile, me);
  const best = Math.max(player.score, relay.find(({ flyer }) => flyer === me)?.score ?? 0);
  const wonBefore = best > leader.score && player.score <= leader.score;
  return {
    verdict: wonBefore ? 'stillAhead' : best > leader.score ? 'win' : best < leader.score ? 'loss' : 'draw',
    standings: rivals.length > 1 || best > player.score ? standingsOf(t, byScore(relay), me) : undefined,
  };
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
