import { join } from 'node:path';
import { LEVEL_SKILLS } from '../../assets/level-skills';
import { madeRunFromText } from '../../src/formats/course-text';
import type { ListedCourse } from '../../src/rules/listed-course';
import type { Run } from '../../src/rules/run';
import { filesBelow, ROOT } from '../lib/paths.mjs';
import { readText } from '../lib/text-file.mjs';
import { sourceFault } from './faults.mjs';

export const LEVELS_FOLDER = join(ROOT, 'assets/levels');

/** Each level's file is a made course's link, whose flight shows that it can be finished. */
export function readLevels(folder: string = LEVELS_FOLDER): Run<ListedCourse>[] {
  const files = filesBelow(folder).filter((file) => file.endsWith('.txt'));
  if (files.length !== LEVEL_SKILLS.length)
    throw sourceFault(
      `assets/levels/ has ${files.length} levels, and assets/level-skills.ts a skill for ${LEVEL_SKILLS.length}.`,
      `assets/levels/ 里有 ${files.length} 关，assets/level-skills.ts 里却有 ${LEVEL_SKILLS.length} 关的技巧目标。`,
    );
  return files.map((file) => {
    const run = madeRunFromText(readText(join(folder, file)).trim().replace(/^f=/, ''));
    if (typeof run === 'string')
      throw sourceFault(
        `assets/levels/${file} is not a made course's link, or its flight does not finish it. Save it from the maker again.`,
        `assets/levels/${file} 不是自制路线的链接，或其中的飞行没有到达终点。请在工坊里重新保存。`,
      );
    return run;
  });
}
