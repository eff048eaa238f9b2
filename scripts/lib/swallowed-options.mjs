// With no "--" before it, npm keeps an option for itself, and the command sees it only as an npm_config_ variable.
// Settings from .npmrc arrive in the same way, so only a name that is, or is nearly, the command's own is suspect.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from './cli.mjs';
import { translated } from './language.mjs';
import { readText } from './text-file.mjs';

/** @typedef {Record<string, string | undefined>} Environment */

const REFUSALS = new Map([
  ['yes', '-n'],
  ['upload', '--no-upload'],
]);

/** @type {(name: string) => string} */
const hyphenated = (name) => name.toLowerCase().replaceAll('_', '-');

/**
 * Whether so many letters added, dropped, changed or swapped turn one word into the other.
 * @type {(a: string, b: string, slips: number) => boolean}
 */
function isWithin(a, b, slips) {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), slips);
  /** @type {(fromA: number, fromB: number) => boolean} */
  const skipping = (fromA, fromB) => isWithin(a.slice(fromA), b.slice(fromB), slips - 1);
  const isSwapped = a[0] === b[1] && a[1] === b[0];
  return slips > 0 && (skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwapped && skipping(2, 2)));
}

/** @type {(name: string, option: string) => boolean} */
const resembles = (name, option) =>
  option.startsWith(name) || name.startsWith(`${option}-`) || isWithin(name, option, option.length > 5 ? 2 : 1);

/**
 * The value of each setting in the .npmrc files that npm read. The project's comes last, and wins.
 * @type {(environment: Environment) => Map<string, string>}
 */
function savedSettings({ npm_config_globalconfig, npm_config_userconfig, npm_config_local_prefix = '.' }) {
  const text = [npm_config_globalconfig, npm_config_userconfig, join(npm_config_local_prefix, '.npmrc')]
    .map((path) => (path && existsSync(path) ? readText(path) : ''))
    .join('\n');
  const settings = [...text.matchAll(/^[ \t]*([\w-]+)[ \t]*(?:=[ \t]*["']?([^"';#\n]*))?/gm)];
  return new Map(settings.map(([, name = '', value = 'true']) => [hyphenated(name), value.trim()]));
}

/**
 * The options that were meant for a command and that npm kept, as they were typed.
 * @type {(options: readonly string[], environment: Environment) => string[]}
 */
export function swallowedOptions(options, environment) {
  const saved = savedSettings(environment);
  return Object.entries(environment).flatMap(([variable, value]) => {
    const name = hyphenated(/^npm_config_(.+)/i.exec(variable)?.[1] ?? '');
    // Two ways of asking for a dry run. npm passes "-n" on as "--no-yes".
    const refusal = REFUSALS.get(name);
    const isRefusal = refusal && (value === '' || value === 'false') && !saved.has(name);
    if (isRefusal && options.includes('dry-run') && environment.npm_command !== 'exec') return [refusal];
    if (!name || !value || value === 'false' || saved.get(name) === value) return [];
    // A common setting for installs, in milliseconds. npm answers --version itself, so that too is only ever a setting.
    if ((name === 'timeout' && Number(value) > 3600) || name === 'version') return [];
    if (!options.some((option) => resembles(name, option))) return [];
    return [value === 'true' ? `--${name}` : `--${name}=${value}`];
  });
}

/**
 * Stops a command whose options npm kept, unless it is the one that the command reads from npm too.
 * @type {(command: string, options: readonly string[], understood: string) => void}
 */
export function refuseSwallowedOptions(command, options, understood) {
  const swallowed = swallowedOptions(options, process.env).filter((option) => option !== understood);
  if (swallowed.length === 0) return;
  const flags = options.map((option) => `--${option}`);
  throw new UserError(
    translated(
      `npm kept ${swallowed.join(' ')} for itself, so nothing was built or sent.
Options go after "--", as in: npm run ${command} -- ${understood}
PowerShell can drop that "--". There, type npm.cmd in place of npm.
The options are ${flags.join(', ')}. If you typed none, unset the npm_config_ variable of that name.`,
      `${swallowed.join(' ')} 被 npm 自己留下了，所以没有构建，也没有发送。
选项要写在 -- 之后，例如：npm run ${command} -- ${understood}
PowerShell 可能丢掉这个 --，在那里请用 npm.cmd 代替 npm。
可用的选项：${flags.join('、')}。如果你没有输入选项，请清除同名的 npm_config_ 环境变量。`,
    ),
  );
}
