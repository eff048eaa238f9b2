import type { Skill } from '../../../assets/level-skills';
import type { Flight } from '../../rules/flight';
import type { PieceKind } from '../../rules/pieces';

const hasTouchedEvery = ({ course, touched }: Flight, wanted: PieceKind): boolean =>
  course.pieces.every(({ kind }, index) => kind !== wanted || touched & (1 << index));

/** The seals that a flight has won, as bits in the order of `SEALS`. Each takes a finish. */
export function sealsWon(flight: Flight, skill: Skill): number {
  if (!flight.hasFinished) return 0;
  const isSkilful =
    typeof skill === 'number'
      ? flight.flapsMade <= skill
      : skill === 'hearts'
        ? flight.perfects === flight.gates
        : hasTouchedEvery(flight, skill);
  return 1 | (hasTouchedEvery(flight, 'feather') ? 2 : 0) | (isSkilful ? 4 : 0);
}
