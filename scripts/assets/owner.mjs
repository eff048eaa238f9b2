// JavaScript that needs no package, because an upload reads the name before anything is installed.
import { join } from 'node:path';
import { UserError } from '../lib/cli.mjs';
import { ROOT } from '../lib/paths.mjs';
import { readJsonObject } from '../lib/text-file.mjs';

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

/** @type {(value: unknown, where: string) => string} */
function readLine(value, where) {
  if (typeof value !== 'string') throw new UserError(`${where} must be text, in double quotes.`);
  if (value.includes('\uFFFD')) throw new UserError(`${where} is garbled. Save the file as UTF-8.`);
  const line = value.normalize().replace(/\s+/g, ' ').trim();
  const [emoji, invisible] = [EMOJI.exec(line)?.[0], INVISIBLE.exec(line)?.[0]];
  if (emoji) throw new UserError(`${where} has an emoji, ${emoji}, which cannot be drawn. Take it out.`);
  if (invisible)
    throw new UserError(`${where} has an invisible character, ${codePointOf(invisible)}. Type it again, by hand.`);
  return line;
}

/** @type {(value: unknown, where: string) => boolean} */
function readSwitch(value, where) {
  if (value !== undefined && typeof value !== 'boolean')
    throw new UserError(`${where} must be true or false, with no quotes.`);
  return value ?? true;
}

/**
 * The game's names, and what the owner must show on the title screen. An empty notice is left off.
 * @type {(path?: string) => Owner}
 */
export function readOwner(path = join(ROOT, 'assets/owner.json')) {
  const fields = readJsonObject(path);
  const switches = SWITCHES.map((name) => [name, readSwitch(fields[name], `"${name}" in ${path}`)]);
  const known = [...FIELDS, ...SWITCHES];
  const unknown = Object.keys(fields).find((key) => !known.some((field) => field === key));
  if (unknown) throw new UserError(`${path} has an unknown field "${unknown}". Its fields are ${known.join(', ')}.`);

  fields.name ??= ORIGINAL.name;
  const lines = FIELDS.map((field) => [field, readLine(fields[field] ?? '', `"${field}" in ${path}`)]);
  const owner = /** @type {Owner} */ (Object.fromEntries([...lines, ...switches]));
  if (!owner.name) throw new UserError(`"name" in ${path} is empty. Give the name that the game has on WeChat.`);
  owner.englishName ||= owner.name === ORIGINAL.name ? ORIGINAL.englishName : owner.name;
  for (const field of /** @type {const} */ (['name', 'englishName'])) {
    if (owner[field].replace(/\p{Script=Han}/gu, '..').length > LONGEST_NAME)
      throw new UserError(
        `"${field}" in ${path} is too long. It may have ${LONGEST_NAME / 2} Chinese characters, or ${LONGEST_NAME} letters.`,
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
    if (error instanceof UserError) return 'The game';
    throw error;
  }
}
