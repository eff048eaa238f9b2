import { readArguments, UserError } from './cli.mjs';
import { translated } from './language.mjs';
import { swallowedOptions } from './swallowed-options.mjs';

type Options = Parameters<typeof readArguments>[1];

/**
 * The arguments as they were typed, when PowerShell has dropped the "--" or split `a,b` in two.
 * npm then keeps each option's name in the environment, and passes on only its value.
 */
export function asTyped(args: readonly string[], options: Options, environment: NodeJS.ProcessEnv): string[] {
  const nameOf = (option: string): string => option.slice(2).split('=')[0] ?? '';
  const needsValue = (option = ''): boolean => /^--[\w-]+$/.test(option) && options[nameOf(option)]?.type === 'string';
  const names = Object.keys(options);
  const kept = swallowedOptions(names, environment).filter((option) => names.includes(nameOf(option)));
  const negated = names
    .filter(
      (name) => name.startsWith('no-') && ['', 'false'].includes(environment[`npm_config_${name.slice(3)}`] ?? '?'),
    )
    .map((name) => `--${name}`);
  const waiting = kept.filter(needsValue);
  if (waiting.length > 1) {
    throw new UserError(
      translated(
        `npm kept ${waiting.sort().join(' and ')} for itself, and which value is whose is lost.\n` +
          'Options go after "--". PowerShell can drop that: there, type npm.cmd in place of npm.',
        `${waiting.sort().join(' 和 ')} 被 npm 自己留下了，分不清各自的值。\n` +
          '选项要写在 -- 之后。PowerShell 可能丢掉它，在那里请用 npm.cmd 代替 npm。',
      ),
    );
  }
  const typed: string[] = [];
  for (const arg of [...kept.filter((option) => !needsValue(option)), ...negated, ...waiting, ...args]) {
    if (!arg.startsWith('-') && needsValue(typed.at(-2))) typed.push(`${typed.pop()},${arg}`);
    else typed.push(arg);
  }
  return typed;
}

/** `readArguments` for a command that sends nothing and takes only options, so it is safe to put them back. */
export function readToolArguments<T extends Options>(usage: string, options: T): ReturnType<typeof readArguments<T>> {
  process.argv = [...process.argv.slice(0, 2), ...asTyped(process.argv.slice(2), options, process.env)];
  return readArguments(usage, options);
}
