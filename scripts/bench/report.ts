import { BUDGETS } from '../build/check-package';
import { sizeOf } from '../build/package-files';
import { kilobytes } from '../lib/cli.mjs';
import { median, sum } from '../lib/statistics';
import { Lab } from '../simulator/driver/lab';
import { type BuiltPackage, heading, inTurns, megabytes, ms, row, withLabs } from './comparing';
import { crashing, STRETCHES } from './flights';
import * as measure from './measures';
import { tenYearsSave, USUAL_SAVE } from './saves';

function reportPixels(name: string, { screens, unseen, sprites }: measure.FlightCosts, most: number): void {
  row(
    `${name}: screens of pixels; sprites off screen`,
    `${screens.toFixed(1)}; ${unseen} of ${sprites}`,
    '',
    `${most.toFixed(1)}`,
    screens <= most,
  );
}

function listGarbage({ garbageByFunction, frames }: measure.FlightCosts): void {
  for (const [where, bytes] of [...garbageByFunction].sort((a, b) => b[1] - a[1]).slice(0, 16))
    console.log(`    ${(bytes / frames).toFixed(0).padStart(5)} B  ${where}`);
}

async function reportCrashes(folder: string, rounds: number): Promise<void> {
  const lab = await Lab.openWebKit(folder).catch((error: Error) =>
    console.log(`Not measured on WebKit: ${error.message}`),
  );
  if (!lab) return;
  try {
    for (const [name, save] of [
      ['crashing', USUAL_SAVE],
      ["crashing, ten years' save", tenYearsSave()],
    ] as const) {
      const { usual, worst } = await measure.worstFrame(lab, crashing(save), rounds);
      row(
        `WebKit, no JIT, ${name}: median and worst frame`,
        `${ms(usual)}, ${ms(worst)}, ${(worst / usual).toFixed(1)} times`,
        '',
        '5 times',
        worst <= 5 * usual,
      );
    }
  } finally {
    await lab.close();
  }
}

/** The quickest of several measures. Whatever else the machine does can only add time. */
const quickest = <T extends { ms: number }>(results: readonly T[]): T =>
  results.reduce((a, b) => (b.ms < a.ms ? b : a));

async function reportScaling(game: Lab, rounds: number): Promise<void> {
  const runs: Awaited<ReturnType<typeof measure.costAlongRun>>[] = [];
  for (let round = 0; round < rounds; round++) runs.push(await measure.costAlongRun(game, [40, 400]));
  const [short, long] = [0, 1].map((index) => quickest(runs.flatMap((run) => run[index] ?? [])));
  if (short && long) {
    row(
      'Script a frame at gate 40, at gate 400',
      `${ms(short.ms)}, ${ms(long.ms)}`,
      '',
      'the same',
      long.ms <= 1.25 * short.ms,
    );
    row(
      'Heap at gate 40, at gate 400',
      `${megabytes(short.heap)}, ${megabytes(long.heap)}`,
      '',
      'flat',
      long.heap <= 1.05 * short.heap,
    );
  }
  const scrolls = await inTurns(
    rounds,
    () => measure.scrollingCost(game, 50),
    () => measure.scrollingCost(game, 500),
  );
  const [few, many] = [quickest(scrolls[0]), quickest(scrolls[1])];
  row(
    'Scrolling 50 friends, 500 friends: script a frame',
    `${ms(few.ms)}, ${ms(many.ms)}`,
    '',
    'the same',
    many.ms <= 1.25 * few.ms,
  );
  row('Texture memory with the ranking open', megabytes(many.textureBytes), '', '24 MB', many.textureBytes <= 24e6);
}

/** Measures sizes and frames, and prints them as a table. `isProfiling` adds who makes the garbage. */
export async function report(
  built: BuiltPackage,
  bareBuilt: BuiltPackage,
  rounds: number,
  isProfiling: boolean,
): Promise<void> {
  const costs = new Map<keyof typeof STRETCHES, measure.FlightCosts>();
  await withLabs(built, bareBuilt, [], async (game, bare) => {
    heading('Bare scene');
    const [script, whole] = [sizeOf(built.files, '.js'), sizeOf(built.files)];
    row(
      'All JavaScript',
      kilobytes(script),
      kilobytes(sizeOf(bareBuilt.files, '.js')),
      kilobytes(BUDGETS.javascript),
      script <= BUDGETS.javascript,
    );
    row('Whole package', kilobytes(whole), '', kilobytes(BUDGETS.whole), whole <= BUDGETS.whole);

    for (const name of Object.keys(STRETCHES) as (keyof typeof STRETCHES)[]) {
      const cost = await measure.flightCosts(game, STRETCHES[name]);
      const bareGarbage = await measure.bareGarbagePerFrame(bare, cost);
      costs.set(name, cost);
      row(
        `${name}: draws a frame, uploads, texture memory`,
        `${cost.drawsPerFrame}, ${cost.uploads}, ${megabytes(cost.textureBytes)}`,
        '',
        '1, 0, 24 MB',
        cost.drawsPerFrame === 1 && cost.uploads === 0 && cost.textureBytes <= 24e6,
      );
      reportPixels(name, cost, 2.2);
      row(
        `${name}: garbage a frame`,
        `${cost.garbagePerFrame.toFixed(0)} B`,
        `${bareGarbage.toFixed(0)} B`,
        '4 KB',
        cost.garbagePerFrame <= 4000,
      );
      if (isProfiling) listGarbage(cost);
    }
    for (const mode of ['classic', 'seasons'] as const) {
      const tens = await measure.pixelsByTens(game, mode);
      const means = tens.map((frames) => sum(frames) / frames.length);
      const figures = `${means.map((mean) => mean.toFixed(2)).join(', ')}; ${Math.max(...tens.flat()).toFixed(1)}`;
      row(`${mode}: mean screens of pixels by ten gates; the most`, figures, '', '2.2', Math.max(...means) <= 2.2);
    }
    const crashes = await measure.flightCosts(game, crashing(USUAL_SAVE));
    reportPixels('result', crashes, 3);
    row(
      'crashing: garbage a frame',
      `${crashes.garbagePerFrame.toFixed(0)} B`,
      '',
      '4 KB',
      crashes.garbagePerFrame <= 4000,
    );
    if (isProfiling) listGarbage(crashes);
    const lags = [await measure.framesFromTapToPicture(game, 60), await measure.framesFromTapToPicture(game, 120)];
    row('Frames from tap to changed picture, at 60 and 120 Hz', lags.join(', '), '', '1', Math.max(...lags) === 1);
  });

  await withLabs(built, bareBuilt, ['--js-flags=--jitless'], async (game, bare) => {
    const fromRules = await measure.rulesGarbage(game, 200);
    row('No JIT: garbage from the rules in 200 gates', `${fromRules} B`, '', '0', fromRules === 0);
    for (const [name, cost] of costs) {
      const times = await inTurns(
        rounds,
        () => measure.frameTimes(game, STRETCHES[name]),
        () => measure.bareFrameTimes(bare, cost),
      );
      const [ours, theirs] = times.map((runs) => ({
        usual: median(runs.map((run) => run.median)),
        p99: median(runs.map((run) => run.p99)),
      }));
      if (!ours || !theirs) continue;
      const ratio = ours.p99 / theirs.p99;
      row(
        `No JIT, ${name}: script a frame, median and 99th percentile`,
        `${ms(ours.usual)}, ${ms(ours.p99)}, ${ratio.toFixed(2)} times`,
        `${ms(theirs.usual)}, ${ms(theirs.p99)}`,
        '3 times',
        ratio <= 3,
      );
    }
    const pairs = await inTurns(
      rounds,
      () => measure.frameTimes(game, STRETCHES.flock),
      () => measure.frameTimes(game, STRETCHES.classic),
    );
    const [crowded = 0, alone = 0] = pairs.map((runs) => median(runs.map((run) => run.median)));
    const crowding = crowded / alone;
    row(
      'No JIT: a frame of 30 birds beside one of Classic',
      `${crowding.toFixed(2)} times`,
      '',
      '2 times',
      crowding <= 2,
    );
    await reportScaling(game, rounds);
  });
  await reportCrashes(built.folder, rounds);
}
