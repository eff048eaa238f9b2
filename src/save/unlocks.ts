// Achievements and birds are worked out from the records, never stored, so they cannot be lost or disagree.
import { OWNER } from '../../.generated/assets';
import { GATES_PER_SEASON } from '../rules/seasons';
import { bestOf } from './records';
import type { Save } from './save';
import { LEVELS_IN_A_PLACE, levelsFinished, sealCount } from './seals';
import { longestDailyStreak } from './streaks';

const classicBest = (save: Save): number => bestOf(save, 'classic');
const gates = (save: Save): number => save.totals.gates;
const journeyGates = (save: Save): number => save.peaks.journeyGates;
const feathers = (save: Save): number => save.totals.feathers;

/** Something to reach: `measure` must come to `target`. */
interface Goal {
  readonly target: number;
  measure(save: Save): number;
}

/** Daily streaks that earn a lantern of honour. */
export const HONOURS = [7, 14, 30] as const;

/** `word` names the string that describes it. `minutes` is a rough guess at the play it takes, to tell which goal is near. */
// biome-ignore format: a table
export const ACHIEVEMENTS = [
  { word: 'goalGates',      target: 5,    minutes: 1,   measure: gates },
  { word: 'goalGates',      target: 500,  minutes: 30,  measure: gates },
  { word: 'goalFlights',    target: 50,   minutes: 20,  measure: (save: Save): number => save.totals.flights },
  { word: 'goalNearMisses', target: 25,   minutes: 15,  measure: (save: Save): number => save.totals.nearMisses },
  { word: 'goalClassic',    target: 10,   minutes: 6,   measure: classicBest },
  { word: 'goalClassic',    target: 40,   minutes: 90,  measure: classicBest },
  { word: 'goalFirstLevel', target: 1,    minutes: 1.2, measure: levelsFinished },
  { word: 'goalLevels',     target: LEVELS_IN_A_PLACE, minutes: 8, measure: levelsFinished },
  { word: 'goalLevels',     target: 24,   minutes: 90,  measure: levelsFinished },
  { word: 'goalSeals',      target: 36,   minutes: 50,  measure: sealCount },
  { word: 'goalSeals',      target: 72,   minutes: 300, measure: sealCount },
  { word: 'goalSummer',     target: GATES_PER_SEASON,     minutes: 3,  measure: journeyGates },
  { word: 'goalWinter',     target: 3 * GATES_PER_SEASON, minutes: 25, measure: journeyGates },
  { word: 'goalYear',       target: 4 * GATES_PER_SEASON, minutes: 50, measure: journeyGates },
  { word: 'goalStreak',     target: 5,    minutes: 25,  measure: (save: Save): number => save.peaks.perfectStreak },
  { word: 'goalFeathers',   target: 30,   minutes: 12,  measure: feathers },
  { word: 'goalDays',       target: 3,    minutes: 20,  measure: longestDailyStreak },
  { word: 'goalDays',       target: HONOURS[0], minutes: 60,  measure: longestDailyStreak },
  { word: 'goalDays',       target: HONOURS[1], minutes: 140, measure: longestDailyStreak },
  { word: 'goalDays',       target: HONOURS[2], minutes: 300, measure: longestDailyStreak },
  { word: 'goalMade',       target: 1,    minutes: 8,   measure: (save: Save): number => save.deeds.coursesMade },
  // These two need a friend's card. They are never shown as the next goal, since that would be a hint to share.
  { word: 'goalFriendRace', target: 1,    minutes: Infinity, measure: (save: Save): number => save.deeds.friendRaces },
  { word: 'goalFriendWins', target: 3,    minutes: Infinity, measure: (save: Save): number => save.deeds.friendWins },
] as const satisfies readonly (Goal & { word: string; minutes: number })[];

/** The feats to show. With the maker turned off, its feat is shown only to a player who has it. */
export const featsFor = (save: Save): readonly (typeof ACHIEVEMENTS)[number][] =>
  ACHIEVEMENTS.filter(({ word, measure }) => word !== 'goalMade' || OWNER.maker || measure(save) > 0);

export const isReached = (goal: Goal, save: Save): boolean => goal.measure(save) >= goal.target;

export const achievementCount = (save: Save): number => ACHIEVEMENTS.filter((goal) => isReached(goal, save)).length;

const MEASURES = { feathers, achievements: achievementCount, seals: sealCount };
const earnedWith = <K extends keyof typeof MEASURES>(target: number, earnedBy: K): Goal & { earnedBy: K } => ({
  earnedBy,
  target,
  measure: MEASURES[earnedBy],
});

/**
 * Feathers are counted, not spent. A `trail` is pieces of one picture in up to three tints, which stray up to twice
 * `spread` pixels from the bird's path, each turned `spin` radians more than the last.
 */
export const BIRDS = [
  {
    name: 'vermilion',
    ...earnedWith(0, 'feathers'),
    trail: { frame: 'fx/blossom', tints: [0xff8fa6, 0xffdfe4], size: 0.85, spread: 6, spin: 1 },
  },
  {
    name: 'kingfisher',
    ...earnedWith(10, 'feathers'),
    trail: { frame: 'fx/drop', tints: [0x3fb8e8, 0xe6fbff], size: 0.8, spread: 6, spin: 0 },
  },
  {
    name: 'swallow',
    ...earnedWith(3, 'achievements'),
    trail: { frame: 'fx/plume', tints: [0x7cc65a, 0xd6f09a], size: 0.75, spread: 5, spin: 0.9 },
  },
  {
    name: 'crane',
    ...earnedWith(80, 'feathers'),
    trail: { frame: 'fx/puff', tints: [0xffffff, 0xdfe8f6], size: 0.7, spread: 3, spin: 0 },
  },
  {
    name: 'owl',
    ...earnedWith(7, 'achievements'),
    trail: { frame: 'fx/spark', tints: [0xffe28a, 0xc4b0ff, 0xffffff], size: 0.8, spread: 8, spin: 0.4 },
  },
  {
    name: 'phoenix',
    ...earnedWith(11, 'achievements'),
    trail: { frame: 'fx/flame', tints: [0xffd23e, 0xff8a2b, 0xf0502e], size: 1.1, spread: 3, spin: 0 },
  },
  {
    name: 'oriole',
    ...earnedWith(12, 'seals'),
    trail: { frame: 'fx/plume', tints: [0xffd23e, 0xfff2b0], size: 0.7, spread: 7, spin: 1.7 },
  },
  {
    name: 'magpie',
    ...earnedWith(45, 'seals'),
    trail: { frame: 'fx/slip', tints: [0xe8482b, 0xffd23e], size: 0.8, spread: 7, spin: 1.3 },
  },
] as const satisfies readonly (Goal & { name: string; earnedBy: string; trail: object })[];

export type BirdName = (typeof BIRDS)[number]['name'];

export const chosenBird = (save: Save): BirdName =>
  (BIRDS.find((bird) => bird.name === save.settings.bird) ?? BIRDS[0]).name;

export const newlyReached = <T extends Goal>(goals: readonly T[], before: Save, after: Save): T[] =>
  goals.filter((goal) => isReached(goal, after) && !isReached(goal, before));

/** A feat that is under way, and the bird that it would earn. */
export interface NextGoal {
  readonly word: (typeof ACHIEVEMENTS)[number]['word'];
  readonly target: number;
  readonly reached: number;
  readonly bird: BirdName | undefined;
  /** A rough guess at how much more play it takes. */
  readonly minutesLeft: number;
}

/** A goal that the last flight did not advance counts as this many times further off: it is in another mode. */
const ELSEWHERE = 3;
const FEATHERS_A_MINUTE = 2.5;

/** The nearest feat or bird after a flight. Undefined when all are won. */
export function nextGoal(before: Save, after: Save): NextGoal | undefined {
  const feats = achievementCount(after);
  const forNextFeat = BIRDS.find(({ earnedBy, target }) => earnedBy === 'achievements' && target === feats + 1);
  const goals = [
    ...BIRDS.filter(({ earnedBy }) => earnedBy === 'feathers').map(
      (bird) => ({ ...bird, word: 'goalFeathers', minutes: bird.target / FEATHERS_A_MINUTE, bird: bird.name }) as const,
    ),
    ...featsFor(after).map((feat) => ({ ...feat, bird: forNextFeat?.name })),
  ];
  let nearest: NextGoal | undefined;
  for (const { word, target, minutes, measure, bird } of goals) {
    const reached = measure(after);
    const minutesLeft = minutes * (1 - reached / target) * (reached > measure(before) ? 1 : ELSEWHERE);
    if (reached < target && minutesLeft < (nearest?.minutesLeft ?? Infinity))
      nearest = { word, target, reached, bird, minutesLeft };
  }
  return nearest;
}
