import { ONE_HEART_LEVELS, type Skill } from '../../../assets/level-skills';
import type { Course } from '../../rules/course';
import type { Flight } from '../../rules/flight';
import { PIECES, type Piece, type PieceKind, type PieceRule } from '../../rules/pieces';
import { skillOf } from '../../save/levels';

export type ThirdSeal = Skill | 'oneHeart';

export const thirdSealOf = (level: number): ThirdSeal =>
  ONE_HEART_LEVELS.includes(level) ? 'oneHeart' : skillOf(level);

/** What a seal counts, and how many it asks for. For flaps that is the most allowed; for the rest, the least. */
export interface Tally {
  readonly of: 'feather' | 'flaps' | Exclude<Skill, number>;
  readonly target: number;
}

/** The tallies of the second and third seals. */
export function talliesOf({ pieces }: Course, third: ThirdSeal): readonly [feathers: Tally, skill: Tally] {
  const every = (wanted: PieceKind): number => pieces.filter(({ kind }) => kind === wanted).length;
  const feathers: Tally = { of: 'feather', target: every('feather') };
  if (typeof third === 'number') return [feathers, { of: 'flaps', target: third }];
  if (third === 'oneHeart') return [feathers, { of: 'hearts', target: 1 }];
  const gates = pieces.filter(({ kind }) => (PIECES[kind] as PieceRule).gate).length;
  return [feathers, { of: third, target: third === 'hearts' ? gates : every(third) }];
}

/** A flight's count so far. It is asked in every frame, so it allocates nothing. */
export function countOf({ of, target }: Tally, flight: Flight): number {
  if (of === 'flaps') return flight.flapsMade;
  if (of === 'hearts') return Math.min(target, flight.perfects);
  const { pieces } = flight.course;
  let count = 0;
  for (let index = 0; index < pieces.length; index++)
    if ((pieces[index] as Piece).kind === of && flight.touched & (1 << index)) count++;
  return count;
}

/** How many too few, or how many flaps too many. 0 meets the tally. */
export function missedBy(tally: Tally, flight: Flight): number {
  const over = countOf(tally, flight) - tally.target;
  return Math.max(0, tally.of === 'flaps' ? over : -over);
}

/** The seals that a flight has won, as bits in the order of `SEALS`. Each takes a finish. */
export function sealsWon(flight: Flight, third: ThirdSeal): number {
  if (!flight.hasFinished) return 0;
  const [feathers, skill] = talliesOf(flight.course, third);
  return 1 | (missedBy(feathers, flight) === 0 ? 2 : 0) | (missedBy(skill, flight) === 0 ? 4 : 0);
}

/** Of the seals that are not among the bits of `held`, the one that a finished flight missed by least. */
export function nearestMiss(flight: Flight, third: ThirdSeal, held: number): Tally | undefined {
  return talliesOf(flight.course, third)
    .filter((_, index) => !(held & (2 << index)))
    .sort((a, b) => missedBy(a, flight) - missedBy(b, flight))[0];
}
