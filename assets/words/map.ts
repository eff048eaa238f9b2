export const zh = { headings: {}, words: { seeScroll: '展开长卷' } };

export const en = { headings: {}, words: { seeScroll: 'Unroll the scroll' } } satisfies typeof zh;
