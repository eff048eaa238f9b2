// The JavaScript heap, through the browser's debugging protocol. It sees the page and its frames, not its workers.
import type { Page } from 'playwright-core';
import { DEVICES, type Device } from '../devices';

/** A phone whose game runs in a frame, where its heap can be seen. */
export const INSPECTABLE_PHONE: Device = { ...DEVICES.iphone, realm: 'window' };

interface HeapNode {
  readonly callFrame: { readonly url: string; readonly functionName: string };
  readonly selfSize: number;
  readonly children: readonly HeapNode[];
}

/** A package's scripts are the only ones with blob addresses. A built-in has none, and allocates for its caller. */
function tally(node: HeapNode, caller: string | undefined, byFunction: Map<string, number>): void {
  const { url, functionName } = node.callFrame;
  const owner = url === '' ? caller : url.startsWith('blob:') ? functionName || '(anonymous)' : undefined;
  if (owner && node.selfSize > 0) byFunction.set(owner, (byFunction.get(owner) ?? 0) + node.selfSize);
  for (const child of node.children) tally(child, owner, byFunction);
}

/** The bytes that the package's own code allocates during some work, kept or not, by function. */
export async function allocatedDuring(page: Page, work: () => Promise<unknown>): Promise<Map<string, number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 128,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await work();
  const { profile } = await session.send('HeapProfiler.stopSampling');
  await session.detach();
  const byFunction = new Map<string, number>();
  tally(profile.head, undefined, byFunction);
  if (byFunction.size === 0) throw new Error('The profiler saw nothing of the package, so it cannot be trusted.');
  return byFunction;
}

export const totalOf = (byFunction: Map<string, number>): number =>
  [...byFunction.values()].reduce((sum, bytes) => sum + bytes, 0);

/** The bytes still in use after a full collection. */
export async function heapInUse(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize;
}
