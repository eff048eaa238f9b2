/** Words that replace those of the same name in assets/languages/. */
export const reworded = <Words>(words: Words): Partial<Words> => words;

export const zh = {
  words: {
    draftSize: '{0} 个机关，{1} 秒',
    draftSizeOfOne: '{0} 个机关，{1} 秒',
    draftProved: '已通关',
    draftUnproved: '还没通关',
    withPlacing: '{0}，{1}',
  },
};

export const en = {
  words: {
    draftSize: '{0} pieces, {1} s',
    draftSizeOfOne: '{0} piece, {1} s',
    draftProved: 'Proved',
    draftUnproved: 'Not proved',
    withPlacing: '{0}, {1}',
  },
} satisfies typeof zh;
