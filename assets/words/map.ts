export const zh = { headings: {}, words: {} };

export const en = { headings: {}, words: {} } satisfies typeof zh;
