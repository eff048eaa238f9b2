import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as globals from '../../adapter/globals';

let hostRequests = [];
const hostFrame = () => hostRequests.splice(0).map((callback) => callback());

beforeEach(() => vi.stubGlobal('requestAnimationFrame', (callback) => hostRequests.push(callback)));
afterEach(() => {
  hostFrame();
  hostRequests = [];
  vi.unstubAllGlobals();
});

test('any number of callbacks share one frame and one time, and one asked for in a frame waits for the next', () => {
  const [first, second, next] = [vi.fn(() => globals.requestAnimationFrame(next)), vi.fn(), vi.fn()];
  for (const callback of [first, second]) globals.requestAnimationFrame(callback);
  expect(hostFrame()).toHaveLength(1);
  expect([second.mock.calls, next.mock.calls]).toEqual([first.mock.calls, []]);
  hostFrame();
  expect([first, second, next].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
});

test('a cancelled callback is the only one not to run, even if it is cancelled within its frame', () => {
  const [early, late, kept] = [vi.fn(), vi.fn(), vi.fn()];
  globals.requestAnimationFrame(() => globals.cancelAnimationFrame(lateId));
  const [earlyId, lateId] = [early, late, kept].map((callback) => globals.requestAnimationFrame(callback));
  globals.cancelAnimationFrame(earlyId);
  hostFrame();
  expect([early, late, kept].map(({ mock }) => mock.calls.length)).toEqual([0, 0, 1]);
});

test('a callback that throws is reported, and stops no other', () => {
  const other = vi.fn();
  globals.requestAnimationFrame(() => {
    throw new Error('broken');
  });
  globals.requestAnimationFrame(other);
  expect(hostFrame).toThrow('broken');
  expect(other).toHaveBeenCalledOnce();
});
