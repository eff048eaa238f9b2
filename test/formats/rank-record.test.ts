import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chinaDay, dateOf, weekOf } from '../../src/formats/calendar';
import { raisedRecord, scoreOnBoard } from '../../src/formats/rank-record';

const cloudScore = (best, period, periodBest) => ({ mode: 'classic', best, period, periodBest });
const scores = (value, ...periods) =>
  [undefined, ...periods].map((period) => scoreOnBoard(value, { mode: 'classic', period }));

test('the day and the week turn at midnight in China, the week on Monday', () => {
  const monday = Date.parse('2026-12-21T00:00:00+08:00');
  expect([monday - 1, monday].map((time) => dateOf(chinaDay(time)))).toEqual([
    { month: 11, dayOfMonth: 20 },
    { month: 11, dayOfMonth: 21 },
  ]);
  const weeks = [-1, 0, 7 * 86_400_000 - 1, 7 * 86_400_000].map((ms) => weekOf(chinaDay(monday + ms)));
  expect(weeks).toEqual([2972, 2973, 2973, 2974]);
});

test("the first format of a cloud value, which WeChat's own rankings can read, is written and read for ever", () => {
  const value = '{"wxgame":{"score":31,"update_time":1797724800},"periods":{"2972":12}}';
  expect(raisedRecord(undefined, cloudScore(31, 2972, 12), 1_797_724_800_500)).toBe(value);
  expect(scores(value, 2972, 2973)).toEqual([31, 12, 0]);
});

test('a fresh install raises what it beats, lowers nothing, and keeps unknown fields', () => {
  const cloud = '{"wxgame":{"score":50,"update_time":1},"periods":{"9":20},"later":true}';
  expect(raisedRecord(cloud, cloudScore(3, 9, 3), 0)).toBeUndefined();
  expect(JSON.parse(raisedRecord(cloud, cloudScore(3, 10, 3), 0))).toEqual({
    ...JSON.parse(cloud),
    periods: { 9: 20, 10: 3 },
  });
});

test('a clock set forward and back costs neither week its score', () => {
  let value = '';
  for (const [period, score] of [
    [100, 8],
    [900, 2],
    [100, 9],
    [5, 1],
  ])
    value = raisedRecord(value, cloudScore(9, period, score), 0);
  expect(scores(value, 100, 900)).toEqual([9, 9, 2]);
});

test('years of play keep the value within 1,024 bytes', () => {
  let value = '';
  for (let period = 20_000; period < 21_000; period++)
    value = raisedRecord(value, cloudScore(999_999, period, 999_999), 2e12);
  expect(value.length).toBeLessThan(400);
  expect(scores(value, 20_999)).toEqual([999_999, 999_999]);
});

test("a friend's value can be anything, and reads as a whole score or as none", () => {
  const nested = fc.jsonValue().map((score) => JSON.stringify({ wxgame: { score }, periods: { 1: score } }));
  fc.assert(
    fc.property(fc.oneof(fc.anything(), fc.json(), nested), (value) => {
      for (const score of scores(value, 1)) expect(Number.isInteger(score) && score >= 0 && score < 1e6).toBe(true);
    }),
  );
});
