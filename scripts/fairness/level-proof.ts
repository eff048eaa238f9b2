import { sealsWon, type ThirdSeal } from '../../src/features/levels/seals-won';
import { pixels } from '../../src/rules/field';
import { Flight } from '../../src/rules/flight';
import { ListedCourse } from '../../src/rules/listed-course';
import { type Run, record, replay } from '../../src/rules/run';
import { SEALS } from '../../src/save/seals';
import { fewestFlaps } from './level-search';
import { MARGIN_PIXELS } from './search';
import { MISSED_A_HEART, TrialBird } from './trial-bird';

export type Seal = (typeof SEALS)[number];

/** A flight that wins all of `seals`, confirmed on `Flight` with the margin and without; undefined if none is found. */
export function findLevelWay(
  { place, pieces, rules }: ListedCourse,
  skill: ThirdSeal,
  seals: readonly Seal[],
): Run<ListedCourse> | undefined {
  // A way through every heart is a way through one.
  const sought = skill === 'oneHeart' ? 'hearts' : skill;
  const course = new ListedCourse(place, pieces, rules, sought === 'hearts');
  const kinds = [seals.includes('feathers') && 'feather', seals.includes('skill') && sought];
  const wanted = course.pieces.reduce(
    (bits, { kind }, index) => (kinds.includes(kind) ? bits | (1 << index) : bits),
    0,
  );
  const margin = pixels(MARGIN_PIXELS);
  const watched = kinds.includes('hearts') ? wanted | MISSED_A_HEART : wanted;
  const flaps = fewestFlaps(new TrialBird(course, margin), wanted, watched);
  if (!flaps) return undefined;

  const widened = new Flight(course, { flaps, isWhole: true }, margin);
  while (widened.phase === 'flying') widened.step();
  const flight = replay({ course, flaps });
  const won = sealsWon(widened, skill) & sealsWon(flight, skill);
  return seals.every((seal) => won & (1 << SEALS.indexOf(seal))) ? record(flight) : undefined;
}

export interface LevelProof {
  /** The flight that wins the most seals, of those found. */
  readonly way: Run<ListedCourse> | undefined;
  readonly unproved: readonly Seal[];
}

/** One flight for every seal if there is one, and otherwise a flight for each. */
export function proveLevel(course: ListedCourse, skill: ThirdSeal): LevelProof {
  const way = findLevelWay(course, skill, SEALS);
  if (way) return { way, unproved: [] };
  const [finish, feathers, skilful] = SEALS.map((seal) => findLevelWay(course, skill, [seal]));
  return {
    way: feathers ?? skilful ?? finish,
    unproved: SEALS.filter((_, index) => ![finish, feathers, skilful][index]),
  };
}
