import { expect, test } from 'vitest';
import { chinaDay, dailyNumber } from '../../src/formats/calendar';

test('daily courses are numbered from the first of January 2026, and none is below zero', () => {
  const numberOn = (date) => dailyNumber(chinaDay(Date.parse(`${date}T00:00:00+08:00`)));
  expect(['2026-01-01', '2026-12-31', '2020-01-01'].map(numberOn)).toEqual([1, 365, 0]);
});
