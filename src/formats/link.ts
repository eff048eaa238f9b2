import type { Course } from '../rules/course';
import { hasFinish, type ListedCourse } from '../rules/listed-course';
import { finishes, type Run } from '../rules/run';
import type { SeededCourse } from '../rules/seeded-course';
import { MADE_FORM, madeRunFromText, madeRunToText } from './course-text';
import { type Earnings, earningsFromText, earningsToText, PROGRESS_FORM } from './progress-text';
import { byScore, carrierOf, type Entry, entryToText, relayFromText } from './relay';
import { runFromText, runToText } from './run-text';

export const LONGEST_QUERY = 512;
const FLIGHT_KEY = 'f';
const GROUP_KEY = 'g';
/** These stand where a run's text has its rules version, so an earlier release says "needs a newer version". */
const ROOM_FORM = '102.';
const RELAY_FORM = '103.';
/** A room's token has no documented length and is useless if truncated. The closing full stop proves it complete. */
const ROOM_SHAPE = /^102\.((?:[A-Za-z0-9]|_[0-9a-f]{1,4}_){1,2000})\.$/;
/** A made course's text or a seeded run's, and then the entries. */
const RELAY_SHAPE = /^103\.(100(?:\.[^.]*){3}|[^.]*(?:\.[^.]*){4}(?:\.e(?=\.|$))?)(?:\.(.*))?/;
const LONGEST_FLIGHT = LONGEST_QUERY - `${FLIGHT_KEY}=`.length;

/** The query of a card that opens a group's ranking. */
export const GROUP_QUERY = `${GROUP_KEY}=1`;

/** A query that opens nothing. Given an empty query, Moments would pass on the one that the game was opened with. */
export const NO_LINK_QUERY = 'via=moments';

export type Link =
  | { readonly kind: 'challenge'; readonly run: Run; readonly relay?: Entry<SeededCourse>[] | undefined }
  | { readonly kind: 'made'; readonly run: Run<ListedCourse>; readonly relay?: Entry<ListedCourse>[] | undefined }
  | { readonly kind: 'room'; readonly token: string }
  | { readonly kind: 'progress'; readonly earnings: Earnings }
  | { readonly kind: 'group'; readonly shareTicket: string | undefined }
  | { readonly kind: 'newer' }
  | { readonly kind: 'damaged' };

export const challengeQuery = (run: Run): string => `${FLIGHT_KEY}=${runToText(run, LONGEST_FLIGHT)}`;

/** The result may exceed `LONGEST_QUERY`: the caller must check. */
export const madeQuery = (run: Pick<Run<ListedCourse>, 'course' | 'flaps'>): string =>
  `${FLIGHT_KEY}=${madeRunToText(run)}`;

export const progressQuery = (earnings: Earnings): string => `${FLIGHT_KEY}=${earningsToText(earnings)}`;

/** Hosts differ in whether they URL-decode a query, so the token is escaped as `_hex_`, which decoding leaves alone. */
export const roomQuery = (token: string): string =>
  `${FLIGHT_KEY}=${ROOM_FORM}${token.replace(/[^A-Za-z0-9]/g, (other) => `_${other.charCodeAt(0).toString(16)}_`)}.`;

/**
 * One run in the form without a flyer, which older releases can read too.
 * Undefined for a made course's run that does not finish or does not fit in a link.
 */
export function plainQuery(run: Run<SeededCourse | ListedCourse>): string | undefined {
  const { course } = run;
  if (!hasFinish(course)) return challengeQuery({ ...run, course });
  const query = madeQuery({ ...run, course });
  return finishes(run) && query.length <= LONGEST_QUERY ? query : undefined;
}

/**
 * A relay's query, or undefined if it has no carrier (see `carrierOf`).
 * To fit the link, the longest ghosts are truncated first, and only then are the lowest scores dropped.
 */
export function relayQuery(relay: readonly Entry<SeededCourse | ListedCourse>[]): string | undefined {
  const carrier = carrierOf(relay);
  if (!carrier) return undefined;
  const { course } = carrier;
  const flightText = (room: number): string =>
    hasFinish(course)
      ? madeRunToText({ ...carrier, course })
      : runToText({ ...carrier, course }, runToText({ ...carrier, course, flaps: [] }).length + room);
  const queryOf = (kept: readonly Entry[], room: number): string =>
    `${FLIGHT_KEY}=${RELAY_FORM}${flightText(room)}.${kept.map((entry) => entryToText(entry, entry === carrier ? undefined : room)).join('.')}`;

  let kept = relay;
  while (queryOf(kept, 0).length > LONGEST_QUERY) {
    const lowest = byScore(kept)
      .filter((entry) => entry !== carrier)
      .pop();
    if (!lowest) return plainQuery(carrier);
    kept = kept.filter((entry) => entry !== lowest);
  }
  // Binary search for the most characters of flaps that each entry can keep.
  let room = 0;
  for (let stride = LONGEST_QUERY / 2; stride >= 1; stride /= 2)
    if (queryOf(kept, room + stride).length <= LONGEST_QUERY) room += stride;
  return queryOf(kept, room);
}

function roomLink(text: string): Link {
  const [, written] = ROOM_SHAPE.exec(text) ?? [];
  if (!written) return { kind: 'damaged' };
  const token = written.replace(/_(\w+?)_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  return { kind: 'room', token };
}

function raceLink(flight: string, entries?: string): Link {
  const relayOf = <C extends Course>(run: Run<C>): Entry<C>[] | undefined =>
    entries === undefined ? undefined : relayFromText(entries, run);
  if (flight.startsWith(`${MADE_FORM}.`)) {
    const run = madeRunFromText(flight);
    return typeof run === 'string' ? { kind: run } : { kind: 'made', run, relay: relayOf(run) };
  }
  const run = runFromText(flight);
  return typeof run === 'string' ? { kind: run } : { kind: 'challenge', run, relay: relayOf(run) };
}

/** The part of a query that is ours, as text that can be compared. WeChat may add other keys. */
export const linkKeysOf = (query: unknown): string =>
  JSON.stringify([FLIGHT_KEY, GROUP_KEY].map((key) => Object(query)[key]));

/** What a launch asks for, if anything. Its query may hold anything at all. */
export function readLink(query: unknown, shareTicket?: unknown): Link | undefined {
  const { [FLIGHT_KEY]: text, [GROUP_KEY]: group }: Record<string, unknown> = Object(query);
  if (text === undefined) {
    // A ticket alone is no card: WeChat hands out a new one on every later return.
    if (group === undefined) return undefined;
    return { kind: 'group', shareTicket: (typeof shareTicket === 'string' && shareTicket) || undefined };
  }
  if (typeof text !== 'string') return { kind: 'damaged' };
  if (text.startsWith(ROOM_FORM)) return roomLink(text);
  if (text.length > LONGEST_FLIGHT) return { kind: 'damaged' };
  if (text.startsWith(RELAY_FORM)) {
    const [, flight = '', entries] = RELAY_SHAPE.exec(text) ?? [];
    return raceLink(flight, entries);
  }
  if (!text.startsWith(`${PROGRESS_FORM}.`)) return raceLink(text);
  const earnings = earningsFromText(text);
  return earnings ? { kind: 'progress', earnings } : { kind: 'damaged' };
}
