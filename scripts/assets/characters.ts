// Which characters are baked into the atlas, and on which sheet.
import { FIRST_CAPTIONS, FIRST_WORDS } from '../../assets/sheets';
import { LOOSE_CHARACTERS, statutoryWords } from '../../assets/strings';
import { checkFontHas } from './fonts';
import type { Language } from './languages';
import { fieldIn, type Owner } from './owner.mjs';

/** Those on the first sheet, and those that load after it. */
export type Characters = Record<'first' | 'late', string>;

type Table = Record<string, string>;

const PLACEHOLDER = /\{(?:\d|(name|englishName))\}/g;

const textOf = (table: Table): string => Object.values(table).join('');

const only = (table: Table, keys: readonly string[]): Table =>
  Object.fromEntries(Object.entries(table).filter(([key]) => keys.includes(key)));

/** The owner's characters all go on the first sheet, even if a late one has them too, so a rename changes no other. */
function shareOut(allText: string, firstText: string, owner: Owner, notices = ''): Characters {
  const names = [...allText.matchAll(PLACEHOLDER)].map(([, field]) => owner[field as 'name' | 'englishName'] ?? '');
  const first = firstText.replace(PLACEHOLDER, '');
  const late = [...allText.replace(PLACEHOLDER, '')].filter((character) => !first.includes(character));
  return { first: first + names.join('') + notices, late: late.join('') };
}

/** Fails, and says where, if no font has one of them. */
export function charactersToBake(
  languages: ReadonlyMap<string, Language>,
  owner: Owner,
): Record<'body' | 'heading', Characters> {
  for (const [field, text] of Object.entries(owner)) checkFontHas(String(text), fieldIn(field, 'assets/owner.json'));
  const fixed = textOf(statutoryWords) + LOOSE_CHARACTERS;
  checkFontHas(fixed.replace(PLACEHOLDER, ''), 'assets/strings.ts');
  let [strings, headings, firstStrings, firstHeadings] = [fixed, '', fixed, ''];
  for (const [code, language] of languages) {
    const baked = language.name + textOf(language.headings) + textOf(language.words);
    checkFontHas(baked.replace(PLACEHOLDER, ''), `assets/languages/${code}.ts`);
    strings += baked;
    headings += textOf(language.headings);
    firstStrings += textOf(only({ ...language.headings, ...language.words }, [...FIRST_WORDS, ...FIRST_CAPTIONS]));
    firstHeadings += textOf(only(language.headings, FIRST_WORDS));
  }
  return {
    body: shareOut(strings, firstStrings, owner, owner.ageRating + owner.rightsHolder + owner.filingNumber),
    heading: shareOut(headings, firstHeadings, owner),
  };
}
