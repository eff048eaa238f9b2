// The card that a race makes: the player's run, and those of any relay that it answered.
import { plainQuery, relayQuery } from '../formats/link';
import { type Flyer, unsignedFlyer } from '../formats/relay';
import type { ShareCard } from '../platform/sharing';
import type { Profile } from '../save/profile';
import type { Translate } from '../ui/words';
import { ensureFlyer, flyerOf, otherOwnIds, sentAlsoAs } from './flyers';
import { type AnyRace, type Relay, relayAfter, relayStandings } from './relay-outcome';
import type { StandingsRow } from './standings';

/**
 * A single run by the default bird is sent as a plain link, which every release can read, unless the player has chosen
 * a name. A plain link has no flyer id. Its reader derives one from the run, and the save notes that id so that the run
 * is known as the player's when it comes back.
 */
export function cardQuery(profile: Profile, relay: Relay): string | undefined {
  const [lone] = relay;
  const own = relay.find(({ flyer }) => flyer?.id === flyerOf(profile).id);
  // The answer may come on a card that no longer has this run.
  if (own) profile.cardBests.offer(own);
  if (!lone || relay.length > 1 || lone.flyer?.bird !== 0 || profile.save.isNameChosen) return relayQuery(relay);
  const { id } = unsignedFlyer(lone);
  if (!otherOwnIds(profile).includes(id)) profile.commit({ ...profile.save, sentAs: sentAlsoAs(profile, id) });
  return plainQuery(lone);
}

/** The sender and their friends on one card. */
export interface Challenge {
  /** Best first. Each score is in the words of its course. */
  readonly standings: readonly StandingsRow[];
  readonly mine: StandingsRow;
  /** The best of the others. */
  readonly rival: StandingsRow;
  /** How it stands, as the end of a title. */
  readonly verdict: string;
}

function challengeOf(t: Translate, race: AnyRace, relay: Relay, me: Flyer): Challenge | undefined {
  const standings = relayStandings(t, relay, me);
  const mine = standings.find(({ isMine }) => isMine);
  const rival = standings.find(({ isMine }) => !isMine);
  if (!mine || !rival) return undefined;
  const toBeat = race.leader?.score ?? 0;
  const wasAhead = race.rivals.some(({ who, score }) => who === 'self' && score > toBeat);
  const ofDuel = mine.rank > 1 ? 'cardLoss' : rival.rank === 1 ? 'cardDraw' : wasAhead ? 'cardStillAhead' : 'cardWin';
  const verdict = standings.length > 2 ? t('cardPlacing', standings.length, mine.rank) : t(ofDuel, rival.name);
  return { standings, mine, rival, verdict };
}

/** `describe` gives the title and picture, from the sender's run and any challenge that it is part of. */
export function relayCard(
  t: Translate,
  profile: Profile,
  race: AnyRace,
  describe: (run: Relay[number], challenge: Challenge | undefined) => ShareCard,
): ShareCard | undefined {
  const me = ensureFlyer(profile, race.rivals);
  const relay = relayAfter(race, profile, me);
  const query = cardQuery(profile, relay);
  const run = relay.find(({ flyer }) => flyer === me) ?? relay[0];
  return query && run ? { ...describe(run, challengeOf(t, race, relay, me)), query } : undefined;
}
