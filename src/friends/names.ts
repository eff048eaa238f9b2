// A flyer's name and colour. Both are read off the flyer's id, so no link or message has to carry them, and no player types a word.
import { THREE_DIGITS } from '../formats/relay';
import type { Translate } from '../ui/words';

export const WORDS_IN_A_LIST = 12;
/** Blue, green, purple, orange, pink and teal. */
export const FLYER_COLOURS = [0x2f6fd0, 0x3d8f2f, 0x8248c4, 0xd9730d, 0xd6428e, 0x0f8c96] as const;
const NAMES = WORDS_IN_A_LIST ** 2;
const CHOICES = NAMES * FLYER_COLOURS.length;
/** How many ids each choice has. The lowest run of ids is left out, since it has 0, which is no id. */
const IDS_OF_A_CHOICE = Math.floor(THREE_DIGITS / CHOICES) - 1;

/** Places in `firstNames`, `lastNames` and `FLYER_COLOURS`. */
export interface NameChoice {
  readonly first: number;
  readonly last: number;
  readonly colour: number;
}

export const choiceOf = (id: number): NameChoice => ({
  first: id % WORDS_IN_A_LIST,
  last: Math.floor(id / WORDS_IN_A_LIST) % WORDS_IN_A_LIST,
  colour: Math.floor(id / NAMES) % FLYER_COLOURS.length,
});

/** An id that reads as `choice`. It keeps the random rest of `oldId`, which tells apart two players who choose alike. */
export function idOf({ first, last, colour }: NameChoice, oldId: number): number {
  const rest = 1 + ((Math.floor(oldId / CHOICES) + IDS_OF_A_CHOICE - 1) % IDS_OF_A_CHOICE);
  return first + WORDS_IN_A_LIST * last + NAMES * colour + CHOICES * rest;
}

export const wordList = (t: Translate, part: 'first' | 'last'): string[] => t(`${part}Names`).split(' ');

export function nameOfId(t: Translate, id: number): string {
  const { first, last } = choiceOf(id);
  return t('fullName', wordList(t, 'first')[first] ?? '', wordList(t, 'last')[last] ?? '');
}

export const colourOfId = (id: number): number => FLYER_COLOURS[choiceOf(id).colour] as number;
