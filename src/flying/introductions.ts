// Which pieces a player has still to be told about, and where on a course each is told.
import type { Course } from '../rules/course';
import { BIRD_X, pixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import { PIECE_KINDS, type PieceKind } from '../rules/pieces';
import { LEVEL_COUNT, levelCourse } from '../save/levels';
import type { Profile } from '../save/profile';
import { sealsAt } from '../save/seals';

/** The words come up to 3.5 s before their piece, and stay a moment after it. */
const LEAD = pixels(1100);
const LINGER = pixels(150);
/** 1.2 s. Words that were up for less have not been read. */
const READING = pixels(375);

/** A kind of piece, and the distances flown between which its words are up. */
export interface Introduction {
  readonly kind: PieceKind;
  readonly from: number;
  until: number;
}

/** Practice and made courses write nothing, so what they introduce is kept here until a level is counted. */
const metSinceLaunch = new WeakMap<Profile, number>();

const bitOf = (kind: PieceKind): number => 1 << PIECE_KINDS.indexOf(kind);
const kindsOn = ({ pieces }: Course): number => pieces.reduce((bits, { kind }) => bits | bitOf(kind), 0);

/** The kinds that have been introduced, as the bits of `Save.piecesMet`. */
export const piecesIntroduced = (profile: Profile): number =>
  profile.save.piecesMet | (metSinceLaunch.get(profile) ?? 0);

/** The kinds on a course that were never introduced, and are on no level that has a seal. */
function unmetOn(course: Course, profile: Profile): number {
  let unmet = kindsOn(course) & ~piecesIntroduced(profile);
  for (let level = 0; unmet !== 0 && level < LEVEL_COUNT; level++)
    if (sealsAt(profile.save, level)) unmet &= ~kindsOn(levelCourse(level));
  return unmet;
}

/** For a flight that is about to start. A piece that follows too closely to be read about leaves it to the next of its kind. */
export function planIntroductions(profile: Profile, { course, progress }: Flight): Introduction[] {
  const plan: Introduction[] = [];
  let unmet = unmetOn(course, profile);
  let freeFrom = progress.distance;
  for (const { kind, x } of course.pieces) {
    const arrival = x - BIRD_X;
    const from = Math.max(freeFrom, arrival - LEAD);
    if (!(unmet & bitOf(kind)) || arrival - from < READING) continue;
    const previous = plan[plan.length - 1];
    if (previous) previous.until = Math.min(previous.until, from);
    plan.push({ kind, from, until: arrival + LINGER });
    unmet &= ~bitOf(kind);
    freeFrom = arrival;
  }
  return plan;
}

/** Remembers, in memory only, those of a plan that the flight went far enough to read. */
export function rememberIntroductions(profile: Profile, plan: readonly Introduction[], { progress }: Flight): void {
  const read = plan.filter(({ from }) => progress.distance - from >= READING);
  metSinceLaunch.set(
    profile,
    read.reduce((bits, { kind }) => bits | bitOf(kind), metSinceLaunch.get(profile) ?? 0),
  );
}
