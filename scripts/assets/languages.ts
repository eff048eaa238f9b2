import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type zh from '../../assets/languages/zh';
import { UserError } from '../lib/cli.mjs';
import { ROOT } from '../lib/paths.mjs';

export type Language = typeof zh;

const FOLDER = join(ROOT, 'assets/languages');
const TABLES = ['headings', 'words', 'systemWords'] as const;

const placeholdersIn = (text: string): string => String(text.match(/\{\d\}/g)?.sort() ?? '');

/** Throws unless a language has every word of the base, with the same placeholders. */
export function checkLanguage(code: string, language: Language, base: Language): void {
  const faults = TABLES.flatMap((table) =>
    Object.entries(base[table]).flatMap(([word, baseText]) => {
      const text: unknown = Object(language?.[table])[word];
      if (typeof text !== 'string') return `${table}.${word} is missing`;
      return placeholdersIn(text) === placeholdersIn(baseText)
        ? []
        : `${table}.${word} must have the placeholders ${placeholdersIn(baseText) || '(none)'}`;
    }),
  );
  if (!language?.name) faults.push('name is missing');
  if (faults.length > 0) throw new UserError(`In assets/languages/${code}.ts: ${faults.join('; ')}.`);
}

/** Each file of assets/languages/ by its name, which is WeChat's code for it in lower case. Chinese comes first. */
export async function readLanguages(): Promise<Map<string, Language>> {
  const codes = readdirSync(FOLDER).flatMap((file) => /^([a-z]\w*)\.ts$/.exec(file)?.[1] ?? []);
  const languages = new Map<string, Language>();
  for (const code of new Set(['zh', ...codes.sort()])) {
    const language: Language = (await import(pathToFileURL(join(FOLDER, `${code}.ts`)).href)).default;
    languages.set(code, language);
    checkLanguage(code, language, languages.get('zh') as Language);
  }
  return languages;
}

/** The source of the module from which the game reads them. */
export function languagesModule(languages: ReadonlyMap<string, Language>): string {
  const entries = [...languages].map(([code, { name, headings, words, systemWords }]) => [
    code,
    { name, texts: { ...headings, ...words, ...systemWords } },
  ]);
  return `export const LANGUAGES = ${JSON.stringify(Object.fromEntries(entries))};\n`;
}
