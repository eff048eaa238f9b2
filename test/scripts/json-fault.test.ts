import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { explainJsonFault } from '../../scripts/lib/json-fault.mjs';
import { readJsonObject } from '../../scripts/lib/text-file.mjs';
import { folderWith } from '../support/temporary';

const read = (text) => readJsonObject(join(folderWith({ 'owner.json': text }), 'owner.json'));
afterEach(() => vi.unstubAllEnvs());

test.each([
  ['{\r\n  "a": "飞雀"，\r\n  "b": 1\r\n}', 2, 12, 'has ， (U+FF0C). Type a plain , in its place'],
  ['{"a"："b"}', 1, 5, 'has ： (U+FF1A). Type a plain : in'],
  ['\uFEFF｛"a": 1}', 1, 1, 'has ｛ (U+FF5B). Type a plain { in'],
  ['{"a": 1｝', 1, 8, 'has ｝ (U+FF5D). Type a plain } in'],
  ['{"a": 【1]}', 1, 7, 'has 【 (U+3010). Type a plain [ in'],
  ['{"a": "𠮷"、"b": 1}', 1, 10, 'has 、 (U+3001). Type a plain , in'],
  ['{"a": 1；"b": 1}', 1, 8, 'has ； (U+FF1B). Type a plain , in'],
  ['{"a": “飞雀”}', 1, 7, 'has “ (U+201C). Type a plain " in'],
  ['{\n"a": "飞雀”,\n"b": 1}', 2, 9, 'has ” (U+201D). Type a plain " in'],
  ['{"a": "飞雀”, "b": 1}', 1, 10, 'has ” (U+201D). Type a plain " in'],
  ['{"a”: "飞雀"}', 1, 4, 'has ” (U+201D). Type a plain " in'],
  ['{"a": "说“好”，"，"b": 1}', 1, 14, 'has ， (U+FF0C)'],
  ["{'a': 1}", 1, 2, `has '. Type a plain " in`],
  ['{\n\u3000"a": 1}', 2, 1, 'has a full-width space (U+3000)'],
  ['{"a":\u00a01}', 1, 6, 'has an invisible character (U+00A0). Delete it'],
  ['{"a": "b\tc"}', 1, 9, 'has an invisible character (U+0009)'],
  [Buffer.from('{"a": 1\xa3\xac"b": 2}', 'latin1'), 1, 8, 'has a garbled character'],
  ['{\n"a": 1,\n}', 2, 7, 'has a , with nothing after it. Delete'],
  ['{"a": [1,]}', 1, 9, 'has a , with nothing after it. Delete'],
  ['{"a": 1,, "b": 2}', 1, 9, 'has ,, which cannot go there. Delete'],
  ['{\n"a": "x"\n"b": 1}', 2, 9, 'lacks a , after "x"'],
  ['{"a" 1}', 1, 5, 'lacks a : after "a"'],
  ['{"a" = 1}', 1, 6, 'has =. Type a plain : in'],
  ['{"a": 1\n', 1, 8, 'lacks a } after 1'],
  ['{"a": , "b": 1}', 1, 6, 'lacks a value'],
  ['{"a": 1, // 名称\n"b": 2}', 1, 10, 'has //, which starts a comment'],
  ['/* x */ {}', 1, 1, 'has /*, which starts a comment'],
  ['```json\n{}\n```', 1, 1, 'has ```, copied from a page or a chat. Delete'],
  ['{a: 1}', 1, 2, 'has a. Type "a" in'],
  ['{"a": 8+}', 1, 7, 'has 8+. Type "8+" in'],
  ['{"a": False}', 1, 7, 'has False. Type false in'],
  ['{"a": "C:\\keys"}', 1, 10, 'has a lone \\. Type \\\\ in'],
  ['{"a": "b,\n"c": 1}', 1, 7, 'has a " that is not closed'],
  ['{"a": 1}}', 1, 9, 'has }, after the } that ends the JSON'],
  ['\n', 1, 1, 'has nothing: the file is empty'],
])('%j is wrong at line %i, column %i: it %s', (text, line, column, what) => {
  expect(() => read(text)).toThrow(`owner.json cannot be read as JSON: line ${line}, column ${column} ${what}`);
  vi.stubEnv('TAP_BIRD_LANGUAGE', 'zh');
  expect(() => read(text)).toThrow(new RegExp(`owner\\.json：第 ${line} 行第 ${column} 列\\p{Script=Han}`, 'u'));
});

test('full-width marks and curly quotes inside a string are text', () => {
  const a = '“飞雀”，｛好｝：\u3000// ”,';
  expect(read(`{"a": "${a}"}`)).toEqual({ a });
});

test('a fault is found in just those texts that JSON.parse refuses', () => {
  const typed = fc.constantFrom('', ...'{}[]:,"\\ \n\t0-.eux/，”\u3000\x7f');
  const isJson = (text) => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(fc.json(), fc.nat(), fc.nat(2), typed, (json, place, dropped, character) => {
      const at = place % (json.length + 1);
      const text = json.slice(0, at) + character + json.slice(at + dropped);
      expect(explainJsonFault(text) ?? 'none').toMatch(isJson(text) ? /^none$/ : /^line \d+, column \d+ \w/);
    }),
    { numRuns: 3000, seed: 1 },
  );
});
