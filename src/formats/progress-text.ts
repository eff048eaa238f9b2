// What a player has earned, as the text of a card that they send to themselves. docs/formats.md describes it.
import { digitAt, toDigit } from './alphabet';

export const PROGRESS_FORM = 101;
/** In the order of the text. The streak's two numbers follow them, and anything new must come after those. */
const COUNTS = [
  'classic',
  'seasons',
  'daily',
  'dailyStreak',
  'journeyGates',
  'perfectStreak',
  'flights',
  'gates',
  'flaps',
  'ticks',
  'perfects',
  'nearMisses',
  'feathers',
] as const;
/** These follow the streak. */
export const DEEDS = ['coursesMade', 'friendRaces', 'friendWins'] as const;
export const MOST_LEVELS = 200;
const LARGEST_COUNT = 36 ** 6 - 1;
const SHAPE = /^101\.([A-H]{0,200})((?:\.[0-9a-z]{1,6}){13,40})\.E$/;

/** Days in a row on the daily course. */
export interface Streak {
  readonly lastDay: number;
  readonly days: number;
}

export interface Earnings {
  /** The seals won on each level, as a bit mask. */
  readonly seals: readonly number[];
  readonly counts: Readonly<Record<(typeof COUNTS)[number], number>>;
  /** The streak that was running when the card was made. */
  readonly streak?: Streak | undefined;
  /** In the order of `DEEDS`. A card from an earlier release has none. */
  readonly deeds?: readonly number[] | undefined;
}

export function earningsToText({ seals, counts, streak, deeds = [] }: Earnings): string {
  const values = [...COUNTS.map((name) => counts[name]), streak?.lastDay ?? 0, streak?.days ?? 0, ...deeds];
  const numbers = values.map((value) => Math.min(LARGEST_COUNT, value).toString(36));
  return [PROGRESS_FORM, seals.slice(0, MOST_LEVELS).map(toDigit).join(''), ...numbers, 'E'].join('.');
}

/** Counts that a later version has added are left out. */
export function earningsFromText(text: string): Earnings | undefined {
  const [, seals = '', numbers] = SHAPE.exec(text) ?? [];
  if (!numbers) return undefined;
  const [, ...values] = numbers.split('.').map((value) => Number.parseInt(value, 36));
  const counts = {} as Record<(typeof COUNTS)[number], number>;
  for (const [index, name] of COUNTS.entries()) counts[name] = values[index] as number;
  const [lastDay = 0, days = 0, ...rest] = values.slice(COUNTS.length);
  const deeds = rest.length > 0 ? rest.slice(0, DEEDS.length) : undefined;
  const streak = days > 0 && days <= lastDay + 1 ? { lastDay, days } : undefined;
  return { seals: [...seals].map((digit) => digitAt(digit, 0)), counts, streak, deeds };
}
