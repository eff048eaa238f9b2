// Encodes numbers and flap ticks as URL-safe base-64 digits.
import { clamp } from '../rules/arithmetic';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** Each flap is one digit: the ticks since the previous flap, less one. The highest digit only adds 63 ticks. */
const LONG_WAIT = DIGITS.length - 1;

/** A whole number from 0 to 63 as one character. */
export const toDigit = (value: number): string => DIGITS.charAt(value);

/** The character at `at` as a number; -1 if it is no digit. */
export const digitAt = (text: string, at: number): number => (at < text.length ? DIGITS.indexOf(text.charAt(at)) : -1);

/** A whole number in `length` digits, clamped to what they can hold. */
export function toDigits(value: number, length: number): string {
  const held = clamp(value, 0, 64 ** length - 1);
  return Array.from({ length }, (_, index) => toDigit((held >> (6 * (length - 1 - index))) & 63)).join('');
}

/** `text` must have `length` digits at `at`. */
export const digitsAt = (text: string, at: number, length: number): number =>
  [...text.slice(at, at + length)].reduce((value, digit) => value * 64 + DIGITS.indexOf(digit), 0);

export function flapsToText(flaps: readonly number[]): string {
  let text = '';
  let previous = -1;
  for (const tick of flaps) {
    const wait = tick - previous - 1;
    text += toDigit(LONG_WAIT).repeat(Math.floor(wait / LONG_WAIT)) + toDigit(wait % LONG_WAIT);
    previous = tick;
  }
  return text;
}

/** Decodes the tick of each flap. `text` must contain only digits. */
export function flapsFromText(text: string): number[] {
  const flaps: number[] = [];
  for (let at = 0, tick = -1; at < text.length; at++) {
    const digit = digitAt(text, at);
    tick += digit === LONG_WAIT ? LONG_WAIT : digit + 1;
    if (digit !== LONG_WAIT) flaps.push(tick);
  }
  return flaps;
}
