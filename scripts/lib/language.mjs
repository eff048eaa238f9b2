// The owner's commands answer in the system's language: Chinese, or else English.

/**
 * The variables are in POSIX's order. Windows sets none of them, and there Node's own locale is the system's.
 * @type {(environment: Record<string, string | undefined>, nodeLocale?: string) => boolean}
 */
export function isChinese(environment, nodeLocale = new Intl.DateTimeFormat().resolvedOptions().locale) {
  const { TAP_BIRD_LANGUAGE, LC_ALL, LC_MESSAGES, LANG } = environment;
  return /^zh/i.test(TAP_BIRD_LANGUAGE || LC_ALL || LC_MESSAGES || LANG || nodeLocale);
}

/**
 * One message, in the system's language.
 * @type {(english: string, chinese: string) => string}
 */
export const translated = (english, chinese) => (isChinese(process.env) ? chinese : english);

/** The owner's guide in the system's language. */
export const guide = () => translated('docs/release.md', 'docs/release.zh-CN.md');
