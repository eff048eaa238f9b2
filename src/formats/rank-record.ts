// A player's cloud value for one mode, and the boards read from it. docs/formats.md describes it.
import type { Mode } from '../rules/modes';

const HIGHEST_SCORE = 999_999;
/** Several periods are kept, so that a score under a wrong clock cannot evict the real period's. */
const PERIODS_KEPT = 12;

/** One ranking: a mode over a period, or over all time. A period is a week, or a day for the daily course. */
export interface Board {
  readonly mode: Mode;
  readonly period?: number | undefined;
}

/** The player's scores in one mode, as they are submitted to the cloud. */
export interface CloudScore {
  readonly mode: Mode;
  readonly best: number;
  readonly period: number;
  readonly periodBest: number;
}

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Fields) : {};

const scoreOf = (value: unknown): number =>
  typeof value === 'number' && Number.isInteger(value) && value > 0 && value <= HIGHEST_SCORE ? value : 0;

function parse(value: unknown): Fields {
  try {
    return typeof value === 'string' ? fieldsOf(JSON.parse(value)) : {};
  } catch {
    return {};
  }
}

export const cloudKey = (mode: Mode): string => mode;

/** The score that a cloud value has on a board; 0 if it has none or is malformed. */
export function scoreOnBoard(value: unknown, board: Board): number {
  const record = parse(value);
  return scoreOf(board.period === undefined ? fieldsOf(record.wxgame).score : fieldsOf(record.periods)[board.period]);
}

/** The cloud value with a cloudScore merged in, or undefined if that raises nothing. It never lowers a score. */
export function raisedRecord(value: unknown, cloudScore: CloudScore, now: number): string | undefined {
  const { mode, period } = cloudScore;
  const best = Math.min(cloudScore.best, HIGHEST_SCORE);
  const periodBest = Math.min(cloudScore.periodBest, HIGHEST_SCORE);
  const raisesBest = best > scoreOnBoard(value, { mode });
  const raisesPeriod = periodBest > scoreOnBoard(value, { mode, period });
  if (!raisesBest && !raisesPeriod) return undefined;

  const record = parse(value);
  if (raisesBest) record.wxgame = { ...fieldsOf(record.wxgame), score: best, update_time: Math.floor(now / 1000) };
  if (raisesPeriod) {
    const others = Object.entries(fieldsOf(record.periods)).filter(([, score]) => scoreOf(score) > 0);
    const periods: Fields = {};
    // Whole-number keys come out in rising order, so the slice keeps the latest.
    for (const [key, score] of others.slice(-PERIODS_KEPT)) periods[key] = score;
    record.periods = { ...periods, [period]: periodBest };
  }
  return JSON.stringify(record);
}
