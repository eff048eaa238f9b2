import { UserError } from '../lib/cli.mjs';
import { readJsonObject } from '../lib/text-file.mjs';
import { checkFontHas } from './glyphs';

const FIELDS = ['ageRating', 'rightsHolder', 'filingNumber'] as const;

export type Owner = Record<(typeof FIELDS)[number], string>;

/** What the owner must show on the title screen. An empty field is left off. */
export function readOwner(path: string): Owner {
  const fields = readJsonObject(path);
  const unknown = Object.keys(fields).find((key) => !(FIELDS as readonly string[]).includes(key));
  if (unknown) throw new UserError(`${path} has an unknown field "${unknown}". Its fields are ${FIELDS.join(', ')}.`);

  const entries = FIELDS.map((field) => {
    const text = fields[field] ?? '';
    if (typeof text !== 'string') throw new UserError(`"${field}" in ${path} must be text, in double quotes.`);
    if (text.includes('\uFFFD')) throw new UserError(`"${field}" in ${path} is garbled. Save the file as UTF-8.`);
    const line = text.replace(/\s+/g, ' ').trim();
    checkFontHas(line, `"${field}" in ${path}`);
    return [field, line];
  });
  return Object.fromEntries(entries);
}
