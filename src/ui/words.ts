import { OWNER } from '../../.generated/assets';
import { LANGUAGES } from '../../.generated/languages';
import type zh from '../../assets/languages/zh';
import { statutoryWords } from '../../assets/strings';

export type Language = keyof typeof LANGUAGES;
export type Heading = keyof typeof zh.headings;
export type Word = Heading | keyof typeof zh.words | keyof typeof statutoryWords;
export type SystemWord = keyof typeof zh.systemWords;

export const LANGUAGE_CODES = Object.keys(LANGUAGES) as Language[];

/** A language's name for itself. */
export const nameOfLanguage = (code: Language): string => LANGUAGES[code].name;

/** The player's setting, or else WeChat's language. That is Chinese if unknown, and English if we lack it. */
export function chooseLanguage(setting: string, hostLanguage: string): Language {
  const host = hostLanguage.toLowerCase();
  const wanted = [setting, host, host.split(/[_-]/)[0] || 'zh'] as Language[];
  return wanted.find((code) => LANGUAGE_CODES.includes(code)) ?? 'en';
}

export type Translate = (word: Word | SystemWord, ...values: (string | number)[]) => string;

const isStatutory = (word: string): word is keyof typeof statutoryWords => word in statutoryWords;

export function translator(language: () => Language): Translate {
  return (word, ...values) => {
    const text = isStatutory(word) ? statutoryWords[word] : LANGUAGES[language()].texts[word];
    // All in one pass, so that a value such as a player's name "{1}" is not itself filled in.
    return text.replace(/\{(\d|name|englishName)\}/g, (_, placeholder: string) =>
      placeholder === 'name' || placeholder === 'englishName'
        ? OWNER[placeholder]
        : String(values[Number(placeholder)]),
    );
  };
}
