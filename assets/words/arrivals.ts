/** Words that replace those of the same name in assets/languages/. */
export const reworded = <Words>(words: Words): Partial<Words> => words;

export const zh = {
  words: {},
};

export const en = {
  words: {},
} satisfies typeof zh;
