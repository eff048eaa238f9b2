import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withProgress } from '../../scripts/lib/progress.mjs';

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearInterval', 'performance'] });
  vi.stubEnv('TERM', 'xterm');
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

async function shown(isTTY, work) {
  const writes = [];
  const step = withProgress('Working', work, { isTTY, write: (text) => writes.push(text) });
  await vi.advanceTimersByTimeAsync(60_000);
  await step;
  return writes;
}
const lasting = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms));

test.each([true, false])('a quick step says only its label (terminal: %s)', async (isTTY) => {
  const quick = (report) => {
    report(1, 2);
    return lasting(1900)();
  };
  expect(await shown(isTTY, quick)).toEqual(['Working...\n']);
});

test('a terminal has one line that counts the seconds, and is erased at the end', async () => {
  expect(await shown(true, lasting(3900))).toEqual(['Working...\n', '\x1b[K  2 s\r', '\x1b[K  3 s\r', '\x1b[K']);
});

test('a log has a plain line every five seconds', async () => {
  expect(await shown(false, lasting(12_000))).toEqual(['Working...\n', 'Working... 5 s\n', 'Working... 10 s\n']);
});

test('synchronous work is shown by its reports, with no timer', async () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const writes = await shown(false, (report) => {
    for (let done = 1; done <= 4; done++) {
      clock.mockReturnValue(done * 3000);
      report(done, 4);
    }
  });
  clock.mockRestore();
  expect(writes).toEqual(['Working...\n', 'Working... 2/4, 6 s\n', 'Working... 4/4, 12 s\n']);
});

test('the result or the error is passed on, and no timer is left', async () => {
  const stream = { write() {} };
  expect(await withProgress('Working', () => 7, stream)).toBe(7);
  await expect(withProgress('Working', () => Promise.reject(new Error('no')), stream)).rejects.toThrow('no');
  expect(vi.getTimerCount()).toBe(0);
});
