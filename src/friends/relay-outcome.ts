// How a race against the runs on a card came out.
import { plainQuery } from '../formats/link';
import { byScore, carrierOf, type Entry, type Flyer, withEntry } from '../formats/relay';
import type { Race } from '../race/race';
import { FINISH_SCORE } from '../rules/flight';
import { hasFinish, type ListedCourse } from '../rules/listed-course';
import { record } from '../rules/run';
import type { SeededCourse } from '../rules/seeded-course';
import type { Profile } from '../save/profile';
import type { Translate } from '../ui/words';
import { ensureFlyer, flyerOf, standingsOf } from './flyers';
import type { Outcome, StandingsRow } from './standings';

export type AnyRace = Race<SeededCourse | ListedCourse>;

export type Relay = Entry<SeededCourse | ListedCourse>[];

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
export function relayAfter(race: AnyRace, profile: Profile, me: Flyer): Relay {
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

/** On a course with a finish, a score is a share of the way, or else the finish and its feathers. */
function listedScore(t: Translate, score: number): string {
  if (score < FINISH_SCORE) return `${score}%`;
  return score > FINISH_SCORE ? t('finishAnd', score - FINISH_SCORE) : t('finishScore');
}

export function relayStandings(t: Translate, relay: Relay, me: Flyer): StandingsRow[] {
  const ranked = byScore(relay);
  return standingsOf(t, ranked, me).map((row, index) => {
    const { course, score } = ranked[index] as Entry;
    return hasFinish(course) ? { ...row, score: listedScore(t, score) } : row;
  });
}

/** How a race against friends came out. A verdict and a table agree, since both take the player's best. */
export function outcomeOf(t: Translate, profile: Profile, race: AnyRace): Outcome {
  const { leader, player, rivals } = race;
  if (leader?.who !== 'friend') return {};
  // Among several, the table shows the player the name that their card will have.
  const me = rivals.length > 1 ? ensureFlyer(profile, rivals) : flyerOf(profile);
  const relay = relayAfter(race, profile, me);
  const best = Math.max(player.score, relay.find(({ flyer }) => flyer === me)?.score ?? 0);
  const wonBefore = best > leader.score && player.score <= leader.score;
  const rows = relayStandings(t, relay, me).map((row) =>
    row.isMine && me.id !== 0 ? { ...row, name: t('nameAndYou', row.name) } : row,
  );
  return {
    verdict: wonBefore ? 'stillAhead' : best > leader.score ? 'win' : best < leader.score ? 'loss' : 'draw',
    standings: rivals.length > 1 || best > player.score ? rows : undefined,
  };
}
