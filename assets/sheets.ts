// Which sheet each picture and glyph goes on. The first screen waits for the first sheet alone, so it is kept small,
// and has just what the title, a challenge and a whole round of Classic need. The others load after it.
import { VERSIONS } from '../src/rules/versions';
import type zh from './languages/zh';

export const SHEETS = ['first', 'menus', 'places'] as const;
export type SheetName = (typeof SHEETS)[number];

export const SEASONS = VERSIONS.flatMap((rules) => rules.modes.seasons.seasons.map(({ name }) => name));
const LATE_PLACES = new RegExp(`^(bamboo/)?(${SEASONS.join('|')})/|^fx/rain`);

export function sheetOfFrame(name: string): SheetName {
  if (LATE_PLACES.test(name)) return 'places';
  return /^(bird\/(?!vermilion\/)|home\/|medal\/|menu\/|piece\/|icon\/(flag|feather|maker|practice))/.test(name)
    ? 'menus'
    : 'first';
}

// biome-ignore format: a list, by screen
export const FIRST_WORDS: readonly (keyof typeof zh.headings | keyof typeof zh.words)[] = [
  'subtitle', 'best', 'tapForClassic', 'levels', 'levelAndName', 'levelNames',
  'today', 'streak', 'flown', 'notFlown', 'loading',
  'challenge', 'sameCourse', 'toBeat', 'beaten', 'unranked', 'tapToFly',
  'paused', 'resume', 'home', 'takeChallenge', 'linkDamaged', 'linkNewer',
  'classic', 'again', 'replay', 'share', 'newRecord', 'tryFirstLevel',
];
/** Headings that the title writes small. */
export const FIRST_CAPTIONS: readonly (keyof typeof zh.headings)[] = ['birds', 'ranking', 'settings', 'together'];
