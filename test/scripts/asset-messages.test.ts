import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import zh from '../../assets/languages/zh';
import { drawCard } from '../../scripts/assets/cards';
import { checkFontHas } from '../../scripts/assets/fonts';
import { checkLanguage } from '../../scripts/assets/languages';
import { readLevels } from '../../scripts/assets/levels';
import { fieldIn, readOwner } from '../../scripts/assets/owner.mjs';
import { folderWith } from '../support/temporary';

const ownerFrom = (contents) => readOwner(join(folderWith({ 'owner.json': contents }), 'owner.json'));

beforeEach(() => {
  vi.stubEnv('TAP_BIRD_LANGUAGE', 'zh');
});
afterEach(() => {
  vi.unstubAllEnvs();
});

test.each([
  ['{"ageRating": 8}', '里的 "ageRating" 必须是文字'],
  ['{"maker": "false"}', '里的 "maker" 只能是 true 或 false'],
  ['{"owner": "x"}', '里有无法识别的字段 "owner"'],
  [Buffer.from('{"name": "\xc4\xb3\xb9\xab\xcb\xbe"}', 'latin1'), '里的 "name" 是乱码'],
  ['{"name": " "}', '里的 "name" 是空的'],
  [`{"name": "${'鸟'.repeat(16)}"}`, '里的 "name" 太长，最多 15 个汉字或 30 个字母'],
  ['{"name": "小鸟🐦"}', '里的 "name" 含有表情符号 🐦'],
  ['{"name": "小\u200B鸟"}', '里的 "name" 含有不可见字符 U\\+200B'],
])("a fault in the owner's file is told in the system's language, with its guide (%#)", (contents, chinese) => {
  expect(() => ownerFrom(contents)).toThrow(new RegExp(`owner\\.json ${chinese}.*。详见 docs/release\\.zh-CN\\.md。$`));
  vi.stubEnv('TAP_BIRD_LANGUAGE', 'en');
  expect(() => ownerFrom(contents)).toThrow(/owner\.json \P{Script=Han}+\. See docs\/release\.md\.$/u);
});

test('a character that no font has is named in Chinese, with the way out', () => {
  expect(() => checkFontHas('\u{20BD7}', fieldIn('name', 'assets/owner.json'))).toThrow(
    'assets/owner.json 里的 "name" 含有“\u{20BD7}”（U+20BD7），但字体 ZCOOL KuaiLe、Noto Sans SC 都没有这个字。' +
      '请把含有它的字体存为 assets/fallback.ttf。详见 docs/release.zh-CN.md。',
  );
});

test.each([
  [
    'assets/languages/xx.ts 有误：words.best 的占位符必须是 {0}；缺少 words.home。',
    () => checkLanguage('xx', { ...zh, words: { ...zh.words, home: undefined, best: 'Best' } }, zh),
  ],
  ['assets/levels/ 里有 0 关', () => readLevels(folderWith())],
  ['assets/gone.svg，但这个文件不存在', () => drawCard('gone.svg', '鸟')],
])('a fault in the sources is told in Chinese: %s', (message, build) => {
  expect(build).toThrow(message);
  expect(build).toThrow(/详见 docs\/changing\.md（英文）。$/);
});
