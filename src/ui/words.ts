import { headings, systemWords, words } from '../../assets/strings';

export type Language = 'zh' | 'en';
export type Heading = keyof typeof headings;
export type Word = Heading | keyof typeof words;
export type SystemWord = keyof typeof systemWords;

const TABLE = { ...headings, ...words, ...systemWords };

/** The player's setting, or else WeChat's language: Chinese unless that is known to be another. */
export function chooseLanguage(setting: string, hostLanguage: string): Language {
  if (setting === 'zh' || setting === 'en') return setting;
  return hostLanguage === '' || /^zh/i.test(hostLanguage) ? 'zh' : 'en';
}

export type Translate = (word: Word | SystemWord, ...values: (string | number)[]) => string;

export const translator =
  (language: () => Language): Translate =>
  (word, ...values) =>
    TABLE[word][language() === 'zh' ? 0 : 1].replace(/\{(\d)\}/g, (_, place: string) => String(values[Number(place)]));
