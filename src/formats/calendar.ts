const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
/** China has one time zone and no summer time. */
const CHINA_OFFSET_MS = 8 * HOUR_MS;
/** Day 0, 1 January 1970, was a Thursday. */
const DAYS_SINCE_MONDAY_AT_EPOCH = 3;

/** Days since 1970 in China, whatever the phone's zone. */
export const chinaDay = (now: number): number => Math.max(0, Math.floor((now + CHINA_OFFSET_MS) / DAY_MS));

/** Weeks since 1970, each from Monday 00:00 in China. */
export const weekOf = (day: number): number => Math.floor((day + DAYS_SINCE_MONDAY_AT_EPOCH) / 7);

/** The day number of the Monday of `day`'s week. */
export const mondayOf = (day: number): number => 7 * weekOf(day) - DAYS_SINCE_MONDAY_AT_EPOCH;

/** `month` counts from 0. */
export function dateOf(day: number): { month: number; dayOfMonth: number } {
  const date = new Date(day * DAY_MS);
  return { month: date.getUTCMonth(), dayOfMonth: date.getUTCDate() };
}

/** 1 January 2026. */
const FIRST_DAILY = 20_454;

/** The number that a day's course goes by on a card. */
export const dailyNumber = (day: number): number => Math.max(0, day - FIRST_DAILY + 1);
