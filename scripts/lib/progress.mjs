// Shows that a long step is still going. It needs no package, because the install is one such step.
import { translated } from './language.mjs';

const QUIET_MS = 2000;
const TICK_MS = 250;
const LOG_EVERY_MS = 5000;
const ERASE_LINE = '\x1b[K';

/** @typedef {(done: number, total: number) => void} Report */

/**
 * Says `label`, and then, if `work` is slow, how far it has come: on one line of a terminal, or now and then in a log.
 * No timer runs during synchronous work, so that must call `report`, and a child process must be awaited.
 * @template T
 * @param {string} label without closing dots
 * @param {(report: Report) => T | Promise<T>} work
 * @param {{ isTTY?: boolean, write(text: string): unknown }} [stream]
 * @returns {Promise<T>}
 */
export async function withProgress(label, work, stream = process.stderr) {
  const isTerminal = stream.isTTY === true && process.env.TERM !== 'dumb';
  const start = performance.now();
  let count = '';
  let drawn = '';
  let nextLogAt = LOG_EVERY_MS;

  const show = () => {
    const elapsed = performance.now() - start;
    const state = `${count}${Math.floor(elapsed / 1000)} ${translated('s', '秒')}`;
    if (isTerminal && elapsed >= QUIET_MS && state !== drawn) {
      // The cursor goes back to the margin, so that anything else that is printed replaces this.
      stream.write(`${ERASE_LINE}  ${state}\r`);
      drawn = state;
    } else if (!isTerminal && elapsed >= nextLogAt) {
      stream.write(`${label}... ${state}\n`);
      nextLogAt = elapsed + LOG_EVERY_MS;
    }
  };

  stream.write(`${label}...\n`);
  const timer = setInterval(show, TICK_MS).unref();
  try {
    return await work((done, total) => {
      count = `${done}/${total}${translated(', ', '，')}`;
      show();
    });
  } finally {
    clearInterval(timer);
    if (drawn) stream.write(ERASE_LINE);
  }
}
