import { parseArgs } from 'node:util';
import { translated } from './language.mjs';

/**
 * Why `parseArgs` refused a command line. It speaks only English, so for Chinese the fault is found again.
 * @type {(error: Error, config: import('node:util').ParseArgsConfig) => string}
 */
export function explainArgumentFault({ message }, config) {
  for (const token of parseArgs({ ...config, allowPositionals: true, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional' && !config.allowPositionals)
      return translated(message, `“${token.value}”不是选项。选项以两个半角的 - 开头。`);
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const type = config.options?.[name]?.type;
    if (!type) return translated(message, `没有 ${rawName} 这个选项。`);
    if (type === 'boolean' && value !== undefined) return translated(message, `${rawName} 后面不能带值。`);
    if (type === 'string' && value === undefined) return translated(message, `${rawName} 后面缺少值。`);
    if (type === 'string' && !inlineValue && /^-./.test(value ?? ''))
      return translated(message, `${rawName} 后面缺少值。如果值就是 ${value}，请写成 ${rawName}=${value}`);
  }
  return translated(message, `选项有误：${message}`);
}
