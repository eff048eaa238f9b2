// A file lock. It is not a library's, because it guards the install and so must work before any package is there.
import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { translated } from './language.mjs';

const POLL_MS = 100;
/** No step takes this long, so an older lock's process id has gone to another process. */
const LONGEST_MS = 20 * 60_000;

/** @type {(error: unknown) => unknown} */
const codeOf = (error) => Object(error).code;

/** @type {(lock: string) => boolean} */
function take(lock) {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    return false;
  }
}

/** @type {(lock: string) => boolean} */
function isAbandoned(lock) {
  try {
    if (Date.now() - statSync(lock).mtimeMs > LONGEST_MS) return true;
    const holder = Number(readFileSync(lock, 'utf8'));
    if (holder > 0) process.kill(holder, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** @type {(folder: string, step: string) => string} */
function lockFor(folder, step) {
  const key = createHash('sha256')
    .update(`${step} ${realpathSync(folder)}`)
    .digest('hex');
  return join(tmpdir(), `tap-bird-${key.slice(0, 16)}.lock`);
}

/**
 * Yields whenever the caller should pause, and ends once the lock is taken.
 * @type {(lock: string, step: string) => Generator<void>}
 */
function* pausesUntilTaken(lock, step) {
  for (let polls = 0; !take(lock); polls++) {
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    else yield;
    if (polls === 20)
      console.warn(
        translated(
          `Waiting for another command, which is ${step}. If there is none, delete ${lock}.`,
          `另一条命令正在做同样的准备工作，等它完成。如果并没有别的命令在运行，请删除 ${lock}。`,
        ),
      );
  }
}

/**
 * Does a step of a folder's set-up, once no other process is doing that step there. Two would undo each other's work.
 * `step` names the lock, so it is always in English.
 * @type {(folder: string, step: string, work: () => void) => void}
 */
export function oneAtATime(folder, step, work) {
  const lock = lockFor(folder, step);
  for (const _ of pausesUntilTaken(lock, step)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
  try {
    work();
  } finally {
    rmSync(lock, { force: true });
  }
}

/**
 * `oneAtATime`, for work that is awaited.
 * @type {(folder: string, step: string, work: () => Promise<void>) => Promise<void>}
 */
export async function oneAtATimeAsync(folder, step, work) {
  const lock = lockFor(folder, step);
  for (const _ of pausesUntilTaken(lock, step)) await setTimeout(POLL_MS);
  try {
    await work();
  } finally {
    rmSync(lock, { force: true });
  }
}
