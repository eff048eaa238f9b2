// The .mjs files run before anything is installed, so they are JavaScript, with their types in comments.
import { parseArgs } from 'node:util';
import { explainArgumentFault } from './argument-fault.mjs';
import { translated } from './language.mjs';

/** A fault that the user can mend. It is printed without a stack trace. */
export class UserError extends Error {}

/**
 * For a failure of esbuild, which speaks only English.
 * @type {(error: Error) => UserError}
 */
export const bundlingError = ({ message }) => new UserError(translated(message, `代码有错，无法构建：\n${message}`));

/**
 * Reads the command line. `--help` prints `usage` and exits.
 * @template {NonNullable<import('node:util').ParseArgsConfig['options']>} T
 * @param {string} usage
 * @param {T} options
 * @param {boolean} [allowPositionals]
 * @returns {ReturnType<typeof parseArgs<{ options: T, allowPositionals: boolean }>>}
 */
export function readArguments(usage, options, allowPositionals = false) {
  const args = process.argv.slice(2);
  if (args.includes('--help') || args.includes('-h')) {
    console.log(usage.trim());
    process.exit(0);
  }
  try {
    return parseArgs({ args, options, allowPositionals });
  } catch (error) {
    const fault = explainArgumentFault(/** @type {Error} */ (error), { args, options, allowPositionals });
    throw new UserError(`${fault}\n\n${usage.trim()}`);
  }
}

/** @type {(name: string, text: string, least: number, most: number) => number} */
export function wholeNumber(name, text, least, most) {
  const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  throw new UserError(
    translated(
      `${name} takes a whole number from ${least} to ${most}, not "${text}".`,
      `${name} 须为 ${least} 到 ${most} 的整数，不能是“${text}”。`,
    ),
  );
}

/** @type {(main: () => void | Promise<void>) => Promise<void>} */
export async function runCommand(main) {
  try {
    await main();
  } catch (error) {
    console.error(error instanceof UserError ? error.message : error);
    process.exit(1);
  }
}

/** @type {(bytes: number) => string} */
export const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;
