import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { thirdSealOf } from '../../src/features/levels/seals-won';
import { TICKS_PER_SECOND } from '../../src/rules/field';
import { replay } from '../../src/rules/run';
import { LEVELS_IN_A_PLACE } from '../../src/save/seals';
import { readLevels } from '../assets/levels';
import { UserError } from '../lib/cli.mjs';
import { OUT } from '../lib/paths.mjs';
import { curveFaults, finishingRates } from './level-curve';
import { drawLevels } from './level-picture';
import { proveLevel } from './level-proof';
import { MODEL_PLAYERS } from './model-player';

const PLAYERS = Object.keys(MODEL_PLAYERS);

/** Prints a row for each level, and fails on a seal that is not proved or a cliff in the curve. */
export function reportOnLevels(draw: boolean): void {
  console.log(`| Level | Seconds | Third seal | Seals proved | ${PLAYERS.join(' | ')} |`);
  console.log(`|${'---|'.repeat(4 + PLAYERS.length)}`);
  const levels = readLevels().map((run, level) => {
    const skill = thirdSealOf(level);
    const { way = run, unproved } = proveLevel(run.course, skill);
    const rates = finishingRates(run.course);
    const seconds = Math.round(replay(run).tick / TICKS_PER_SECOND);
    const third = typeof skill === 'number' ? `${skill} flaps` : skill;
    console.log(`| ${level + 1} | ${seconds} | ${third} | ${3 - unproved.length} | ${rates.join('% | ')}% |`);
    return { way, rates, faults: unproved.map((seal) => `Level ${level + 1}: no way to its seal for ${seal}.`) };
  });

  for (let first = 0; draw && first < levels.length; first += LEVELS_IN_A_PLACE) {
    const ways = levels.slice(first, first + LEVELS_IN_A_PLACE).map(({ way }) => way);
    const path = join(OUT, `levels/${first + 1}-${first + ways.length}.png`);
    mkdirSync(join(OUT, 'levels'), { recursive: true });
    writeFileSync(path, drawLevels(ways));
    console.log(`Wrote ${relative(process.cwd(), path)}`);
  }

  const faults = [
    ...levels.flatMap((level) => level.faults),
    ...PLAYERS.flatMap((player, index) =>
      curveFaults(
        player,
        levels.map(({ rates }) => rates[index] as number),
      ),
    ),
  ];
  if (faults.length > 0) throw new UserError(faults.join('\n'));
}
