// Says where hand-edited JSON goes wrong, and how to mend it. Node's own message differs by version, and gives no remedy.
import { translated } from './language.mjs';

/** @typedef {{ at: number, what: string }} Fault */
/** @typedef {'value' | 'name' | ':' | ',' | 'end'} Expected */

const SPACE = /[ \t\r\n]*/y;
/** A string, up to its closing quote or its first fault. */
const STRING_BODY = /"(?:[^"\\\p{Cc}]|[\x7f-\x9f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*/uy;
const WORD = /[\p{L}\p{N}_+\-.@$]+/uy;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
const QUOTE = /[“”„‟＂‘’＇「」『』'`]/;
/** The marks of a Chinese keyboard that Unicode does not reduce to the ASCII one on the same key. */
const SAME_KEY = new Map(Object.entries({ '、': ',', '【': '[', '】': ']' }));

/** @type {(pattern: RegExp, text: string, at: number) => string} */
function matchAt(pattern, text, at) {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

/** @type {(character: string) => string} */
const codeOf = (character) => `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;

/** @type {(character: string) => string} */
const shown = (character) => (/[!-~]/.test(character) ? character : `${character} (${codeOf(character)})`);

/** @type {(character: string, right: string) => string} */
const retype = (character, right) =>
  translated(
    `has ${shown(character)}. Type a plain ${right} in its place, with the keyboard in English.`,
    `是 ${shown(character)}。请切换到英文输入法，改成半角的 ${right}`,
  );

/**
 * What is wrong with a character that JSON allows only inside a string, if it is a known slip.
 * @type {(character: string, next: string | undefined) => string | undefined}
 */
function slipOf(character, next) {
  const code = codeOf(character);
  if (QUOTE.test(character)) return retype(character, '"');
  const plain = SAME_KEY.get(character) ?? character.normalize('NFKC');
  if (plain !== character && /^[,:{}[\]]$/.test(plain)) return retype(character, plain);
  if (character === '\u3000')
    return translated(
      `has a full-width space (${code}). Type a plain space in its place, with the keyboard in English.`,
      `是全角空格 (${code})。请删掉它，或改成半角空格。`,
    );
  if (/[\s\p{Cc}\p{Cf}]/u.test(character))
    return translated(`has an invisible character (${code}). Delete it.`, `是看不见的字符 (${code})。请删掉它。`);
  if (character === '\uFFFD')
    return translated(
      'has a garbled character, perhaps a full-width mark in GBK. Type it again in English, and save the file as UTF-8.',
      '是乱码，可能是 GBK 编码的全角标点。请用英文输入法重新输入，并用 UTF-8 保存。',
    );
  if (character === '#' || (character === '/' && (next === '/' || next === '*'))) {
    const opening = character === '#' ? character : character + next;
    return translated(
      `has ${opening}, which starts a comment. JSON allows none: delete the comment.`,
      `是以 ${opening} 开头的注释。JSON 里不能写注释，请删掉整条注释。`,
    );
  }
  return undefined;
}

/**
 * A curly quote that was meant to close the string at `start`. A “pair” is only text.
 * @type {(body: string, start: number) => Fault | undefined}
 */
function curlyClosing(body, start) {
  const unpaired = body.replace(/“[^“”]*”|‘[^‘’]*’|「[^「」]*」/g, (pair) => 'x'.repeat(pair.length));
  const found = new RegExp(`${QUOTE.source}(?=\\s*([,，:：}｝\\]]|$))`).exec(unpaired);
  return found ? { at: start + found.index, what: retype(found[0], '"') } : undefined;
}

/** @type {(text: string, start: number, body: string) => Fault} */
function brokenString(text, start, body) {
  const at = start + body.length;
  const character = text[at] ?? '\n';
  if (character === '\\')
    return { at, what: translated('has a lone \\. Type \\\\ in its place.', '是单独的 \\。请改成 \\\\') };
  if (character !== '\n') return { at, what: slipOf(character, undefined) ?? '' };
  return (
    curlyClosing(body, start) ?? {
      at: start,
      what: translated(
        'has a " that is not closed on that line. Type " at the end of the text.',
        '的 " 在这一行没有配对。请在文字末尾补上半角的 "',
      ),
    }
  );
}

/** @type {(word: string, expected: Expected) => string} */
function bareWord(word, expected) {
  const literal = word.normalize('NFKC').toLowerCase();
  const right = expected === 'value' && LITERAL.test(literal) ? literal : `"${word}"`;
  return translated(`has ${word}. Type ${right} in its place.`, `是 ${word}。请改成 ${right}`);
}

/**
 * Something that cannot come at `at`. `previous` is where the token before it starts and ends.
 * @type {(text: string, at: number, expected: Expected, closer: string, previous: { start: number, end: number }) => Fault}
 */
function unexpected(text, at, expected, closer, { start, end }) {
  const before = text.slice(start, end);
  const [character = '', next] = text.slice(at, at + 4);
  // A string that a curly quote failed to close runs on to the next string's opening quote.
  const curly = before.startsWith('"') && end === at && curlyClosing(before.slice(0, -1), start);
  if (curly) return curly;
  /** @type {(mark: string) => Fault} */
  const missing = (mark) => ({
    at: end,
    what: translated(
      `lacks a ${mark} after ${before}. Type one there.`,
      `少了标点。请在 ${before} 后面补上半角的 ${mark}`,
    ),
  });
  if (!character && !before)
    return {
      at: 0,
      what: translated('has nothing: the file is empty. Type at least {}', '没有内容，文件是空的。至少要写 {}'),
    };
  if (text.startsWith('```', at))
    return {
      at,
      what: translated(
        'has ```, copied from a page or a chat. Delete that line.',
        '是从网页或聊天里复制来的 ```。请删掉这一行。',
      ),
    };
  const slip = character && slipOf(character, next);
  if (slip) return { at, what: slip };

  const word = matchAt(WORD, text, at);
  const startsValue = /^["{[]$/.test(character) || /^[^.]/.test(word);
  const hasEnded = !character || character === '}' || character === ']';
  const here = shown(character);
  if (expected === 'end')
    return {
      at,
      what: translated(
        `has ${here}, after the ${before} that ends the JSON. Delete it, or type { at the start if that is missing.`,
        `是 ${here}，但内容到前面的 ${before} 就已结束。请删掉它；如果是开头少了 {，请补上。`,
      ),
    };
  if (before === ',' && hasEnded)
    return {
      at: start,
      what: translated(
        'has a , with nothing after it. Delete that comma.',
        '的 , 是多余的，最后一项后面不能有逗号。请删掉它。',
      ),
    };
  if (expected === ':' || expected === ',') {
    if (expected === ',' && !character) return missing(closer);
    if (startsValue || !character) return missing(expected);
    return { at, what: retype(character, expected === ',' && hasEnded ? closer : expected) };
  }
  if (word) return { at, what: bareWord(word, expected) };
  if (before === ':' && (hasEnded || character === ','))
    return {
      at: end,
      what: translated(
        'lacks a value after the :. Type one, or "" for no text.',
        '的 : 后面缺少内容。请填上；要留空就写 ""',
      ),
    };
  if (!character) return missing(closer);
  return {
    at,
    what: translated(
      `has ${here}, which cannot go there. Delete it, or if it is text, put the text in double quotes.`,
      `是 ${here}，不能写在这里。请删掉它；如果是文字，请用半角双引号括起来。`,
    ),
  };
}

/** @type {(text: string) => Fault | undefined} */
function firstFault(text) {
  /** @type {string[]} */
  const closers = [];
  let expected = /** @type {Expected} */ ('value');
  let previous = { start: 0, end: 0 };
  for (;;) {
    const at = previous.end + matchAt(SPACE, text, previous.end).length;
    const character = text.charAt(at);
    const closer = closers.at(-1) ?? '';
    if (!character && expected === 'end') return undefined;
    const word = matchAt(WORD, text, at);
    const isEmpty = /^[{[]$/.test(text.slice(previous.start, previous.end));
    let length = 1;
    let endsValue = false;
    if (character === '"' && (expected === 'name' || expected === 'value')) {
      const body = matchAt(STRING_BODY, text, at);
      if (text[at + body.length] !== '"') return brokenString(text, at, body);
      length = body.length + 1;
      if (expected === 'name') expected = ':';
      else endsValue = true;
    } else if (expected === 'value' && LITERAL.test(word)) {
      length = word.length;
      endsValue = true;
    } else if (expected === 'value' && (character === '{' || character === '[')) {
      closers.push(character === '{' ? '}' : ']');
      if (character === '{') expected = 'name';
    } else if (closer && character === closer && (expected === ',' || isEmpty)) {
      closers.pop();
      endsValue = true;
    } else if (character === expected) {
      expected = character === ',' && closer === '}' ? 'name' : 'value';
    } else {
      return unexpected(text, at, expected, closer, previous);
    }
    if (endsValue) expected = closers.length > 0 ? ',' : 'end';
    previous = { start: at, end: at + length };
  }
}

/**
 * The first fault of a JSON text, with its line, column and remedy, or nothing if there is none.
 * @type {(text: string) => string | undefined}
 */
export function explainJsonFault(text) {
  const fault = firstFault(text);
  if (!fault) return undefined;
  const lines = text.slice(0, fault.at).split('\n');
  const column = [...(lines.at(-1) ?? '')].length + 1;
  return translated(
    `line ${lines.length}, column ${column} ${fault.what}`,
    `第 ${lines.length} 行第 ${column} 列${fault.what}`,
  );
}
