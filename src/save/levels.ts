import { LEVEL_COURSES } from '../../.generated/assets';
import { LEVEL_SKILLS, type Skill } from '../../assets/level-skills';
import { courseFromText } from '../formats/course-text';
import type { ListedCourse } from '../rules/listed-course';

export const LEVEL_COUNT = LEVEL_COURSES.length;

export const skillOf = (level: number): Skill => LEVEL_SKILLS[level] ?? 'hearts';

/** The build has checked each level's text. */
export const levelCourse = (level: number): ListedCourse =>
  courseFromText(LEVEL_COURSES[level] ?? '', skillOf(level) === 'hearts') as ListedCourse;
