/** Words that replace those of the same name in assets/languages/. */
export const reworded = <Words>(words: Words): Partial<Words> => words;

export const zh = {
  systemWords: {},
};

export const en = {
  systemWords: {},
} satisfies typeof zh;
