import { expect, test } from 'vitest';
import { isChinese } from '../../scripts/lib/language.mjs';

test.each([
  [{ LANG: 'zh_CN.UTF-8' }, 'en-US', true],
  [{ LANG: 'zh_TW.UTF-8', LC_ALL: '' }, 'en-US', true],
  [{ LANG: 'zh_CN.UTF-8', LC_ALL: 'C' }, 'zh-CN', false],
  [{ LANG: 'en_GB.UTF-8', LC_MESSAGES: 'zh_CN' }, 'en-US', true],
  [{ LANG: 'zh_CN.UTF-8', TAP_BIRD_LANGUAGE: 'en' }, 'zh-CN', false],
  [{}, 'zh-CN', true],
  [{}, 'fr-FR', false],
])('with %j and the locale %s, Chinese is %s', (environment, locale, expected) => {
  expect(isChinese(environment, locale)).toBe(expected);
});
