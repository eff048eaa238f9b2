import { readFileSync } from 'node:fs';
import { UserError } from './cli.mjs';
import { explainJsonFault } from './json-fault.mjs';
import { translated } from './language.mjs';

/**
 * Bytes as an editor or shell saved them: UTF-8 or UTF-16, with or without a byte-order mark, any line ending.
 * @type {(bytes: Uint8Array) => string}
 */
export function decodeText(bytes) {
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const [even = 0, odd = 0] = [0, 1].map((side) => bytes.filter((byte, at) => byte === 0 && at % 2 === side).length);
  const isBigEndian = bytes[0] === 0xfe || (bytes[0] !== 0xff && even > odd);
  const encoding = isBigEndian ? 'utf-16be' : bytes[0] === 0xff || odd > 0 ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
}

/** @type {(path: string) => string} */
export const readText = (path) => decodeText(readFileSync(path));

/**
 * A JSON object that a person edits.
 * @type {(path: string) => Record<string, unknown>}
 */
export function readJsonObject(path) {
  let text;
  let value;
  try {
    text = readText(path);
    value = JSON.parse(text);
  } catch (error) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
    const why =
      text === undefined
        ? translated(message, code === 'ENOENT' ? '找不到这个文件。' : `打不开这个文件（${code}）。`)
        : (explainJsonFault(text) ?? message);
    throw new UserError(translated(`${path} cannot be read as JSON: ${why}`, `无法读取 ${path}：${why}`));
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new UserError(
      translated(
        `${path} must hold one JSON object, in braces.`,
        `${path} 的内容必须是一个 JSON 对象，用 { } 括起来。`,
      ),
    );
  }
  return value;
}
