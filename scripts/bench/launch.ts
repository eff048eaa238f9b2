import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';
import { median } from '../lib/statistics';
import type { Lab } from '../simulator/driver/lab';
import { type BuiltPackage, heading, inTurns, ms, row, withLabs } from './comparing';
import { relayOfSix } from './flights';

type Query = Record<string, string>;

const MOST_TIMES_THE_FLOOR = 3;
/** A launch is short and noisy, so it is measured more often than anything else. */
const LAUNCHES_A_ROUND = 5;

async function launchMs(lab: Lab, query: Query): Promise<number> {
  const phone = await lab.phone({ isTimed: true, query, launchFrames: 1 });
  const { launchMs: taken, problems } = await phone.report();
  await lab.ask('reset');
  if (taken <= 0 || problems.length > 0) throw new Error(`The launch drew no sheet in its first frame. ${problems}`);
  return taken;
}

/** Prints the time to the first playable frame, beside that of a program that only draws the first sheet. */
export async function reportLaunches(built: BuiltPackage, floorBuilt: BuiltPackage, rounds: number): Promise<void> {
  const level = readFileSync(join(ROOT, 'assets/levels/09.txt'), 'utf8').trim();
  const launches: [string, Query][] = [
    ['plain', {}],
    ['from a relay of six', relayOfSix()],
    ["from a level's card", Object.fromEntries(new URLSearchParams(level))],
  ];
  for (const hasJit of [true, false]) {
    await withLabs(built, floorBuilt, hasJit ? [] : ['--js-flags=--jitless'], async (game, floor) => {
      if (hasJit)
        console.log(
          `Chromium ${game.browser.version()}, software WebGL, ${cpus().length} cores of ${cpus()[0]?.model}`,
        );
      if (hasJit) heading('Floor');
      for (const [name, query] of launches) {
        const times = await inTurns(
          LAUNCHES_A_ROUND * rounds,
          () => launchMs(game, query),
          () => launchMs(floor, {}),
        );
        const [ours = 0, least = 0] = times.map(median);
        const figure = `${ms(ours)}, ${(ours / least).toFixed(2)} times`;
        const label = `${hasJit ? 'Launch' : 'No JIT: launch'}, ${name}`;
        row(label, figure, ms(least), `${MOST_TIMES_THE_FLOOR} times`, ours <= MOST_TIMES_THE_FLOOR * least);
      }
    });
  }
}
