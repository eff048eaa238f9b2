// What the benchmark's sections share: two packages measured side by side, and the rows of its table.
import type { Files } from '../build/package-files';
import { Lab } from '../simulator/driver/lab';

export interface BuiltPackage {
  readonly folder: string;
  readonly files: Files;
}

export const ms = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)} ms`;
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
export const row = (figure: string, game: string | number, other: string, target: string, isMet: boolean): void =>
  console.log(`| ${figure} | ${game} | ${other} | ${target} | ${isMet ? 'yes' : 'NO'} |`);

/** Takes turns between two measures, so that a busy moment of the machine falls on both. */
export async function inTurns<T>(
  rounds: number,
  first: () => Promise<T>,
  second: () => Promise<T>,
): Promise<[T[], T[]]> {
  const results: [T[], T[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    results[0].push(await first());
    results[1].push(await second());
  }
  return results;
}

export async function withLabs(
  game: BuiltPackage,
  other: BuiltPackage,
  flags: string[],
  use: (game: Lab, other: Lab) => Promise<void>,
): Promise<void> {
  const labs = await Promise.all([Lab.open(game.folder, flags), Lab.open(other.folder, flags)]);
  try {
    await use(...labs);
  } finally {
    await Promise.all(labs.map((lab) => lab.close()));
  }
}

export const heading = (other: string): void =>
  console.log(`\n| Figure | Tap Bird | ${other} | Target | Met |\n|---|---|---|---|---|`);
