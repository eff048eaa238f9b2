// Which course the player's choice means at this moment, and what it counts for.
import { chinaDay } from '../formats/calendar';
import type { Mode } from '../rules/modes';
import { SEED_LIMIT, SeededCourse } from '../rules/seeded-course';
import { currentRules } from '../rules/versions';
import { bestRun, scoreToBeat } from '../save/records';
import type { Save } from '../save/save';
import { Race, type Rival } from './race';

/** A course that nobody has seen, or today's daily course with the ghost of today's best. */
export function newRace(mode: Mode, save: Save): Race {
  const day = chinaDay(Date.now());
  const course = new SeededCourse(mode, mode === 'daily' ? day : Math.floor(Math.random() * SEED_LIMIT));
  const best = mode === 'daily' ? bestRun(save, mode, day) : undefined;
  const rivals: Rival[] = best?.course.rules === course.rules ? [{ ...best, who: 'self' }] : [];
  return new Race({ course, day, isRanked: true, best: scoreToBeat(save, mode, day), rivals });
}

/** A known course can be practised, so a race against rivals is ranked only on today's daily, under current rules. */
export function raceAgainst(rivals: readonly Rival[], save: Save): Race {
  const { course } = rivals[0] as Rival;
  const day = chinaDay(Date.now());
  const isRanked = course.mode === 'daily' && course.seed === day && course.rules === currentRules();
  return new Race({ course, day, isRanked, best: scoreToBeat(save, course.mode, day), rivals });
}

/** The rival whom a race is flown to beat. The ghost on the daily course is only company. */
export const opponentIn = ({ course, leader }: Race): Rival | undefined =>
  leader?.who === 'friend' || course.mode !== 'daily' ? leader : undefined;

/** A duel or a relay is flown again; any other race gets a new course. */
export function raceAfter(race: Race, save: Save): Race {
  return opponentIn(race) ? raceAgainst(race.rivals, save) : newRace(race.course.mode, save);
}
