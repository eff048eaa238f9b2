// Polls, because the system's file watches end when a folder is deleted, and on Windows can keep it from being made again.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow } from './paths.mjs';

const LOOK_EVERY_MS = 200;

function stateOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${path} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    return filesBelow(path)
      .map((file) => stateOf(join(path, file)))
      .join('\n');
  } catch {
    return `${path} is missing`;
  }
}

/** Returns a function that says whether the files and folders have changed, and then stayed still for one call. */
export function changesIn(paths: readonly string[]): () => boolean {
  const look = (): string => paths.map(stateOf).join('\n');
  let seen = look();
  let reported = seen;
  return (): boolean => {
    const before = seen;
    seen = look();
    if (seen !== before || seen === reported) return false;
    reported = seen;
    return true;
  };
}

/** Calls back after each change, one call at a time. */
export async function whenever(hasChanged: () => boolean, onChange: () => Promise<void>): Promise<never> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
    if (hasChanged()) await onChange();
  }
}
