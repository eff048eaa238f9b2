import { expect, test } from 'vitest';
import { DIST } from '../../scripts/lib/paths.mjs';
import { runMonkey } from '../../scripts/monkey/monkey';
import { heapInUse, INSPECTABLE_PHONE } from '../../scripts/simulator/driver/heap';
import { expectNoProblems, useLab } from '../support/lab';

// With no JIT, as on an iPhone. Compiled code would otherwise pile up in the heap and hide a leak.
const lab = useLab(DIST, ['--js-flags=--jitless']);

test.each([1, 2, 3, 4, 5, 6])('the monkey with seed %i breaks nothing', async (seed) => {
  expect(await runMonkey(lab(), seed, 150)).toEqual([]);
});

test('1,000 restarts leave listeners, textures, contexts and the heap flat', async () => {
  const phone = await lab().phone({
    device: INSPECTABLE_PHONE,
    hasConsented: true,
    save: { settings: { rankings: true } },
  });
  const framesPerRun = 22;
  async function afterRestarts(restarts) {
    const script = Object.fromEntries(
      Array.from({ length: restarts }, (_, run) => [run * framesPerRun, phone.tapAt()]),
    );
    await phone.step(restarts * framesPerRun, { frameMs: 100, script });
    await phone.step(150, { frameMs: 100 });
    const { listeners, textures, audioContexts, canvases, timers } = (await phone.report(true)).counts;
    return { counts: { listeners, textures, audioContexts, canvases, timers }, heap: await heapInUse(lab().page) };
  }
  const [early, late] = [await afterRestarts(200), await afterRestarts(1000)];
  expect((await phone.stored()).totals.flights).toBe(1200);
  expect(late.counts).toEqual(early.counts);
  expect(late.heap - early.heap).toBeLessThan(20_000);
  await expectNoProblems(phone);
});
