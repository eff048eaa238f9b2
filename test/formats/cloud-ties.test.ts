import { expect, test } from 'vitest';
import { raisedRecord, scoreOnBoard } from '../../src/formats/rank-record';

const cloud = (periods) => JSON.stringify({ wxgame: { score: 20, update_time: 1 }, periods });
const raised = (value, best, periodBest) => raisedRecord(value, { mode: 'classic', best, period: 9, periodBest }, 5000);

test('scores that the cloud already has are not written again', () => {
  expect(raised(cloud({ 9: 7 }), 20, 7)).toBeUndefined();
});

test("a better all-time score does not lower the week's from another device", () => {
  expect(scoreOnBoard(raised(cloud({ 9: 7 }), 30, 2), { mode: 'classic', period: 9 })).toBe(7);
});

test('a score below zero is no score', () => {
  expect(scoreOnBoard(cloud({ 9: -7 }), { mode: 'classic', period: 9 })).toBe(0);
});
