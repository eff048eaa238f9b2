import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type zh from '../../assets/languages/zh';
import { translated } from '../lib/language.mjs';
import { ROOT } from '../lib/paths.mjs';
import { sourceFault } from './faults.mjs';

export type Language = typeof zh;

const FOLDER = join(ROOT, 'assets/languages');
const TABLES = ['headings', 'words', 'systemWords'] as const;

const placeholdersIn = (text: string): string => String(text.match(/\{\d\}/g)?.sort() ?? '');
const missing = (word: string): string => translated(`${word} is missing`, `缺少 ${word}`);

/** Throws unless a language has every word of the base, with the same placeholders. */
export function checkLanguage(code: string, language: Language, base: Language): void {
  const faults = TABLES.flatMap((table) =>
    Object.entries(base[table]).flatMap(([word, baseText]) => {
      const text: unknown = Object(language?.[table])[word];
      if (typeof text !== 'string') return missing(`${table}.${word}`);
      const wanted = placeholdersIn(baseText);
      if (placeholdersIn(text) === wanted) return [];
      return translated(
        `${table}.${word} must have the placeholders ${wanted || '(none)'}`,
        `${table}.${word} ${wanted ? `的占位符必须是 ${wanted}` : '不能有占位符'}`,
      );
    }),
  );
  if (!language?.name) faults.push(missing('name'));
  if (faults.length > 0)
    throw sourceFault(
      `In assets/languages/${code}.ts: ${faults.join('; ')}.`,
      `assets/languages/${code}.ts 有误：${faults.join('；')}。`,
    );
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
