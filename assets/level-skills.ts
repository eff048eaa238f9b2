/** A level's third seal: the heart of every gate, every piece of a kind, or at most so many flaps. */
export type Skill = 'hearts' | 'drum' | 'crane' | 'updraft' | number;

/** In the order of the files in levels/. */
// biome-ignore format: a row for each place.
export const LEVEL_SKILLS: readonly Skill[] = [
  'hearts', 'drum', 'hearts', 'drum', 'updraft', 33,
  'hearts', 'hearts', 'crane', 'hearts', 24, 42,
  'hearts', 41, 32, 'crane', 'hearts', 'drum',
  43, 'hearts', 'hearts', 'crane', 26, 'drum',
];

/** Levels, from 0, whose 'hearts' are won by the heart of any one gate, so that a newcomer can win all three seals. */
export const ONE_HEART_LEVELS: readonly number[] = [0];
