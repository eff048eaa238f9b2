// JavaScript that needs no package, because an upload reads the name before anything is installed.
import { join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { translated } from '../lib/language.mjs';
import { ROOT } from '../lib/paths.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import { ownerFault } from './faults.mjs';

/** @typedef {Record<(typeof FIELDS)[number], string> & Record<(typeof SWITCHES)[number], boolean>} Owner */

const FIELDS = /** @type {const} */ (['name', 'englishName', 'ageRating', 'rightsHolder', 'filingNumber']);
/** Each is on unless the file says `false`. */
const SWITCHES = /** @type {const} */ (['liveRaces', 'maker']);
const ORIGINAL = { name: '点点鸟', englishName: 'Tap Bird' };
/** As WeChat counts a name: a Chinese character is two. */
const LONGEST_NAME = 30;
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Default_Ignorable_Code_Point}]/u;
const EMOJI = /\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u;

/** @type {(character: string) => string} */
export const codePointOf = (character) => `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;

/** @type {(field: string, path: string) => string} */
export const fieldIn = (field, path) => translated(`"${field}" in ${path}`, `${path} 里的 "${field}"`);

/** @type {(value: unknown, where: string) => string} */
function readLine(value, where) {
  if (typeof value !== 'string')
    throw ownerFault(`${where} must be text, in double quotes.`, `${where} 必须是文字，两边加英文双引号。`);
  if (value.includes('\uFFFD'))
    throw ownerFault(`${where} is garbled. Save the file as UTF-8.`, `${where} 是乱码。请用 UTF-8 编码保存文件。`);
  const line = value.normalize().replace(/\s+/g, ' ').trim();
  const [emoji, invisible] = [EMOJI.exec(line)?.[0], INVISIBLE.exec(line)?.[0]];
  if (emoji)
    throw ownerFault(
      `${where} has an emoji, ${emoji}, which cannot be drawn. Take it out.`,
      `${where} 含有表情符号 ${emoji}，画不出来，请删掉。`,
    );
  if (invisible)
    throw ownerFault(
      `${where} has an invisible character, ${codePointOf(invisible)}. Type it again, by hand.`,
      `${where} 含有不可见字符 ${codePointOf(invisible)}。请手动重新输入，不要粘贴。`,
    );
  return line;
}

/** @type {(value: unknown, where: string) => boolean} */
function readSwitch(value, where) {
  if (value !== undefined && typeof value !== 'boolean')
    throw ownerFault(`${where} must be true or false, with no quotes.`, `${where} 只能是 true 或 false，不加引号。`);
  return value ?? true;
}

/**
 * The game's names, and what the owner must show on the title screen. An empty notice is left off.
 * @type {(path?: string) => Owner}
 */
export function readOwner(path = join(ROOT, 'assets/owner.json')) {
  const fields = readJsonObject(path);
  const switches = SWITCHES.map((name) => [name, readSwitch(fields[name], fieldIn(name, path))]);
  const known = [...FIELDS, ...SWITCHES];
  const unknown = Object.keys(fields).find((key) => !known.some((field) => field === key));
  if (unknown)
    throw ownerFault(
      `${path} has an unknown field "${unknown}". Its fields are ${known.join(', ')}.`,
      `${path} 里有无法识别的字段 "${unknown}"。可用的字段是 ${known.join('、')}。`,
    );

  fields.name ??= ORIGINAL.name;
  const lines = FIELDS.map((field) => [field, readLine(fields[field] ?? '', fieldIn(field, path))]);
  const owner = /** @type {Owner} */ (Object.fromEntries([...lines, ...switches]));
  if (!owner.name)
    throw ownerFault(
      `"name" in ${path} is empty. Give the name that the game has on WeChat.`,
      `${path} 里的 "name" 是空的。请填写游戏在微信上的名称。`,
    );
  owner.englishName ||= owner.name === ORIGINAL.name ? ORIGINAL.englishName : owner.name;
  for (const field of /** @type {const} */ (['name', 'englishName'])) {
    if (owner[field].replace(/\p{Script=Han}/gu, '..').length > LONGEST_NAME)
      throw ownerFault(
        `"${field}" in ${path} is too long. It may have ${LONGEST_NAME / 2} Chinese characters, or ${LONGEST_NAME} letters.`,
        `${path} 里的 "${field}" 太长，最多 ${LONGEST_NAME / 2} 个汉字或 ${LONGEST_NAME} 个字母。`,
      );
  }
  return owner;
}

/**
 * Both names, for the simulator. It has to start even if the owner's file has a fault, which the build reports.
 * @type {() => string}
 */
export function gameTitle() {
  try {
    const { name, englishName } = readOwner();
    return name === englishName ? name : `${name} ${englishName}`;
  } catch (error) {
    if (error instanceof UserError) return translated('The game', '游戏');
    throw error;
  }
}
