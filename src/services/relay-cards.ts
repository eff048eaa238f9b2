// The card that a race makes: the player's run, and those of any relay that it answered.
import type { Picture } from '../platform/share-card';
import type { Offer } from '../platform/sharing';
import type { Placing } from '../race/placings';
import type { Race } from '../race/race';
import { ListedCourse } from '../rules/listed-course';
import { record } from '../rules/run';
import type { SeededCourse } from '../rules/seeded-course';
import type { Profile } from '../save/profile';
import { dailyStreak } from '../save/streaks';
import { plainQuery, relayQuery } from '../social/link';
import { byScore, carrierOf, type Entry, type Flyer, unsignedFlyer, withEntry } from '../social/relay';
import type { Translate } from '../ui/words';
import { enlist, flyerOf, placingsOf } from './flyers';

type AnyRace = Race<SeededCourse | ListedCourse>;

type Relay = Entry<SeededCourse | ListedCourse>[];

const SENT_REMEMBERED = 30;

const sentIds = ({ save }: Profile): number[] => save.sentAs.split(' ').filter(Boolean).map(Number);

function relayAfter({ rivals, player }: AnyRace, profile: Profile, flyer: Flyer): Relay {
  const sent = sentIds(profile);
  const answered = rivals.filter(({ who }) => who === 'friend');
  const others = answered.filter((rival) => !sent.includes(rival.flyer?.id ?? 0));
  const relay = withEntry(others, { ...record(player), flyer });
  // A made course travels only with a finish that fits, so that one is not given up for a crash or a longer flight.
  const carrier = carrierOf(relay);
  return player.course instanceof ListedCourse && !(carrier && plainQuery(carrier)) ? answered : relay;
}

/**
 * A lone run of the first bird goes in the plain form, since a friend's phone may still have an earlier release.
 * The save notes the id that it will be given, so that the player's next run can replace it.
 */
export function cardQuery(profile: Profile, relay: Relay): string | undefined {
  const [lone] = relay;
  if (!lone || relay.length > 1 || lone.flyer?.bird !== 0) return relayQuery(relay);
  const { id } = unsignedFlyer(lone);
  const sent = sentIds(profile);
  if (!sent.includes(id)) profile.commit({ ...profile.save, sentAs: [...sent, id].slice(-SENT_REMEMBERED).join(' ') });
  return plainQuery(lone);
}

/** The standings after a race against more than one friend. */
export function relayPlacings(t: Translate, profile: Profile, race: AnyRace): Placing[] | undefined {
  const me = flyerOf(profile);
  return race.rivals.length > 1 ? placingsOf(t, byScore(relayAfter(race, profile, me)), me) : undefined;
}

export function relayCard(t: Translate, profile: Profile, race: AnyRace): Offer | undefined {
  const me = enlist(profile);
  const relay = relayAfter(race, profile, me);
  const query = cardQuery(profile, relay);
  if (!query) return undefined;
  if (relay.length > 1) {
    const placings = placingsOf(t, byScore(relay), me);
    return { title: t('shareRelay', relay.length), query, picture: { kind: 'standings', placings } };
  }
  const { course, day, isRanked, player } = race;
  if (course instanceof ListedCourse) return { title: t('shareLevel'), query };
  const run = { ...record(player), course };
  const { dailyTries } = profile.save;
  const picture: Picture =
    course.mode === 'daily' && isRanked && dailyTries.day === day
      ? { kind: 'daily', run, tries: dailyTries.count, streak: dailyStreak(profile.save, day) }
      : { kind: 'score', run };
  return { title: t('shareScore', run.score), query, picture };
}
