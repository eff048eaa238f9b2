import { LEVEL_COURSES } from '../../.generated/assets';
import { LEVEL_LIGHTS } from '../../assets/level-lights';
import { LEVEL_SKILLS, type Skill } from '../../assets/level-skills';
import { courseFromText, courseToText } from '../formats/course-text';
import { ListedCourse } from '../rules/listed-course';

export const LEVEL_COUNT = LEVEL_COURSES.length;

export const skillOf = (level: number): Skill => LEVEL_SKILLS[level] ?? 'hearts';

/** The build has checked each level's text. */
export function levelCourse(level: number): ListedCourse {
  const { place, pieces, rules } = courseFromText(LEVEL_COURSES[level] ?? '') as ListedCourse;
  const staging = { light: LEVEL_LIGHTS[level], endsAtHome: level === LEVEL_COUNT - 1 };
  return new ListedCourse(place, pieces, rules, skillOf(level) === 'hearts', staging);
}

/** The level that has this very course, if any. A link names no level, so that every release can read it. */
export function levelOf(course: ListedCourse): number | undefined {
  const level = (LEVEL_COURSES as readonly string[]).indexOf(courseToText(course));
  return level < 0 ? undefined : level;
}
