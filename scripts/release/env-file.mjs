import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';

const CLOSING_QUOTES = new Map([
  ['"', '"'],
  ["'", "'"],
  ['`', '`'],
  ['“', '”'],
  ['‘', '’'],
]);
/** Shells' ways of setting a variable are allowed, and so is the full-width equals sign of a Chinese keyboard. */
const ASSIGNMENT = /^\s*(?:export\s+|set\s+|\$env:)?([A-Za-z_]\w*)\s*[=＝]\s*(.*)$/;
const INVISIBLE = /\p{Cf}/gu;
const BASE64_LINE = /^\s*[A-Za-z0-9+/]+=*\s*$/;

/**
 * A value without the spaces, quotes and invisible marks that came with pasting it, such as the U+202A that Windows
 * puts before a path copied from a file's properties.
 * @type {(text: string) => string}
 */
export function unwrap(text) {
  const trimmed = text.replace(INVISIBLE, '').trim();
  const isQuoted = trimmed.length > 1 && CLOSING_QUOTES.get(trimmed.charAt(0)) === trimmed.at(-1);
  return isQuoted ? unwrap(trimmed.slice(1, -1)) : trimmed;
}

/**
 * Reads a .env file. Unlike the usual readers it leaves backslashes alone, for Windows paths,
 * and takes a key pasted over many lines without quotes. No message quotes the file, which holds a secret.
 * @type {(text: string) => Map<string, string>}
 */
export function parseEnvFile(text) {
  const values = new Map();
  const lines = text.replace(INVISIBLE, '').split('\n');
  for (let index = 0; index < lines.length; index++) {
    const lineNumber = index + 1;
    const [, name, start = ''] = ASSIGNMENT.exec(lines[index] ?? '') ?? [];
    if (!name) continue;
    let value =
      start === '' && lines[index + 1]?.includes('-----BEGIN') && !ASSIGNMENT.test(lines[index + 1] ?? '')
        ? (lines[++index] ?? '')
        : // PowerShell puts this before a file that is dragged into it.
          start.replace(/^&\s+(?=['"])/, '');
    /** @type {(isMore: (next: string) => boolean) => void} */
    const takeLinesWhile = (isMore) => {
      while (index + 1 < lines.length && isMore(lines[index + 1] ?? '')) value += `\n${lines[++index]}`;
    };

    const quote = CLOSING_QUOTES.get(value.charAt(0));
    if (quote) {
      takeLinesWhile(() => !value.includes(quote, 1));
      if (!value.includes(quote, 1))
        throw new UserError(
          translated(
            `In .env, the quote that opens ${name} on line ${lineNumber} is never closed.`,
            `.env 第 ${lineNumber} 行，${name} 的引号没有配对。`,
          ),
        );
      // As in a shell, what follows the quote with no space is part of the value.
      const [, inside, rest = ''] =
        new RegExp(`^.([^${quote}]*).((?:\\\\.|'[^']*'|"[^"]*"|[^\\s#;,])*)`).exec(value) ?? [];
      value = inside + rest.replace(/\\(['" ])|'([^']*)'|"([^"]*)"/g, '$1$2$3');
    } else if (value.includes('-----BEGIN')) {
      takeLinesWhile((next) => !value.includes('-----END') && !/^\s*WX_/.test(next));
    } else {
      // `base64` wraps its output at 76 characters.
      if (value.length >= 60) takeLinesWhile((next) => BASE64_LINE.test(next));
      value = value.replace(/(^|\s+)#.*$/, '');
    }
    // The template's blank lines often stay, below what was pasted in.
    if (value.trim()) values.set(name, value);
  }
  return values;
}
