// A listed course as text, alone and with the flight that finishes it. docs/formats.md describes both.
import { arePiecesSound, GRID, LISTED_PLACES, ListedCourse } from '../rules/listed-course';
import { PIECE_KINDS, type Piece } from '../rules/pieces';
import { type Run, record, replay } from '../rules/run';
import { currentRules, VERSIONS } from '../rules/versions';
import { digitAt, flapsFromText, flapsToText, toDigit } from './alphabet';
import type { Unreadable } from './run-text';

/** Stands where a run's text has its rules version, so that an earlier release says "needs a newer version". */
export const MADE_FORM = 100;
const SIZES = 3;
const COURSE_SHAPE = /^(\d{1,2})\.([\w-])((?:[\w-]{4}){0,30})$/;
const MADE_SHAPE = /^100\.(\d{1,2}\.[\w-]+)\.([\w-]*)$/;

export function courseToText({ rules, place, pieces }: ListedCourse): string {
  const codes = pieces.map(({ kind, x, y, size }) =>
    [PIECE_KINDS.indexOf(kind) * SIZES + size, (x / GRID.stepX) >> 6, (x / GRID.stepX) & 63, y / GRID.stepY]
      .map(toDigit)
      .join(''),
  );
  return `${rules.version}.${toDigit(LISTED_PLACES.indexOf(place))}${codes.join('')}`;
}

export function courseFromText(text: string, hasPerfects = false): ListedCourse | Unreadable {
  const [, version, placeDigit = '', codes = ''] = COURSE_SHAPE.exec(text) ?? [];
  const rules = VERSIONS.find((candidate) => String(candidate.version) === version);
  if (!rules) return Number(version) > currentRules().version ? 'newer' : 'damaged';
  const place = LISTED_PLACES[digitAt(placeDigit, 0)];
  const pieces: Piece[] = [];
  for (let at = 0; at < codes.length; at += 4) {
    const code = digitAt(codes, at);
    const kind = PIECE_KINDS[Math.floor(code / SIZES)];
    if (!kind) return 'newer';
    const x = (digitAt(codes, at + 1) * 64 + digitAt(codes, at + 2)) * GRID.stepX;
    pieces.push({ kind, x, y: digitAt(codes, at + 3) * GRID.stepY, size: (code % SIZES) as Piece['size'] });
  }
  if (!place) return 'newer';
  return arePiecesSound(pieces, rules) ? new ListedCourse(place, pieces, rules, hasPerfects) : 'damaged';
}

/** The text is never truncated, since the flight must reach the finish. The caller checks that it fits in a link. */
export const madeRunToText = ({ course, flaps }: Pick<Run<ListedCourse>, 'course' | 'flaps'>): string =>
  `${MADE_FORM}.${courseToText(course)}.${flapsToText(flaps)}`;

/** Reads a course and its author's flight, and refuses them unless that flight finishes it. */
export function madeRunFromText(text: string): Run<ListedCourse> | Unreadable {
  const [, courseText = '', flapsText = ''] = MADE_SHAPE.exec(text) ?? [];
  const course = courseFromText(courseText);
  if (typeof course === 'string') return course;
  const flaps = flapsFromText(flapsText);
  const flight = replay({ course, flaps });
  return flight.hasFinished && flight.flapsMade === flaps.length && course.pieces.length > 0
    ? record(flight)
    : 'damaged';
}
