// What one phone broadcasts to a room. docs/formats.md describes it. Received text is untrusted.
import { digitsAt, toDigits } from '../../formats/alphabet';
import type { Flyer } from '../../formats/relay';
import { currentRules } from '../../rules/versions';

/** Phones race together only if they agree on this form and on the rules. */
export const LIVE_VERSION = `1r${currentRules().version}`;
export const ROUNDS = 3;
/** Flaps past this many characters are not sent, and so do not count. Seven a second for a whole round make some 270. */
export const LONGEST_LOG = 400;
/** The value of `flown` from a phone that has no more flaps to make in this round. */
export const NOT_FLYING = 4095;
export const LAST_STEP = 4092;
const CLOCK_UNIT_MS = 20;
const EARLIEST_CLOCK_MS = -10_000;
const HEAD_SHAPE = /^[\w-]{19}$/;
const LOG_SHAPE = /^[A-C][\w-]{4,404}$/;
const MOST_LOGS = 3;
/** The largest prime that two digits hold. */
const ROOM_MARKS = 4093;

/** One player's flaps in one round, as text. No score is ever sent. */
export interface Log {
  readonly round: number;
  readonly flyer: Flyer;
  /** The flaps, as `flapsToText` encodes them. */
  readonly waits: string;
}

export interface Message {
  /** The room's `roomMark`, since a message can arrive after the receiver has moved to another room. */
  readonly room: number;
  readonly flyer: Flyer;
  readonly step: number;
  /** Milliseconds since the step's take-off. */
  readonly clock: number;
  /** The tick up to which the sender's own log is complete, or `NOT_FLYING`. */
  readonly flown: number;
  /** A checksum of the sender's logs for each round, by which phones notice that their ledgers differ. */
  readonly digests: readonly number[];
  readonly logs: readonly Log[];
}

export const hashOf = (token: string, limit: number, start = 0): number =>
  [...token].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % limit, start);

/** A two-digit hash of a room's token. */
export const roomMark = (token: string): number => hashOf(token, ROOM_MARKS);

const flyerToText = ({ id, bird }: Flyer): string => toDigits(id, 3) + toDigits(bird, 1);
const flyerAt = (text: string, at: number): Flyer => ({ id: digitsAt(text, at, 3), bird: digitsAt(text, at + 3, 1) });

export function messageToText({ room, flyer, step, clock, flown, digests, logs }: Message): string {
  const time = toDigits(Math.floor((clock - EARLIEST_CLOCK_MS) / CLOCK_UNIT_MS), 3);
  const numbers = [flown, ...digests, room].map((value) => toDigits(value, 2)).join('');
  const head = flyerToText(flyer) + toDigits(step, 2) + time + numbers;
  const logTexts = logs.map((log) => toDigits(log.round, 1) + flyerToText(log.flyer) + log.waits);
  return [LIVE_VERSION, head, ...logTexts].join('.');
}

/** Undefined for anything that is not a well-formed message. */
export function messageFromText(text: unknown): Message | 'otherVersion' | undefined {
  if (typeof text !== 'string' || text.length > (MOST_LOGS + 1) * LONGEST_LOG) return undefined;
  const [version = '', head = '', ...logs] = text.split('.');
  if (version !== LIVE_VERSION) return /^\d+r\d+$/.test(version) ? 'otherVersion' : undefined;
  if (!HEAD_SHAPE.test(head) || logs.length > MOST_LOGS || !logs.every((log) => LOG_SHAPE.test(log))) return undefined;
  return {
    room: digitsAt(head, 17, 2),
    flyer: flyerAt(head, 0),
    step: digitsAt(head, 4, 2),
    clock: digitsAt(head, 6, 3) * CLOCK_UNIT_MS + EARLIEST_CLOCK_MS,
    flown: digitsAt(head, 9, 2),
    digests: [11, 13, 15].map((at) => digitsAt(head, at, 2)),
    logs: logs.map((log) => ({ round: digitsAt(log, 0, 1), flyer: flyerAt(log, 1), waits: log.slice(5) })),
  };
}
