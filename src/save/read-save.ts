import { MODES } from '../rules/modes';
import { newSave, type Save } from './save';

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parsed(stored: unknown): unknown {
  try {
    return typeof stored === 'string' ? JSON.parse(stored) : stored;
  } catch {
    return stored;
  }
}

/** Validates a stored save. An invalid field gets its default and sets `damaged`; unknown fields are kept. */
export function readSave(stored: unknown): { save: Save; damaged: boolean } {
  if (stored === '' || stored === undefined || stored === null) return { save: newSave(), damaged: false };
  let damaged = false;

  function check(value: unknown, fallback: unknown): unknown {
    if (value === undefined) return fallback;
    if (isFields(fallback)) {
      if (isFields(value)) {
        const checked = { ...value };
        for (const key of Object.keys(fallback)) checked[key] = check(value[key], fallback[key]);
        return checked;
      }
    } else if (typeof fallback === 'number') {
      const count = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
      if (Number.isSafeInteger(count) && (count as number) >= 0) return count;
    } else if (typeof value === typeof fallback) {
      return value;
    }
    damaged = true;
    return fallback;
  }

  /** Checks an object with no fixed keys, and deletes each entry that is not of `blank`'s type. */
  function checkTable(table: Fields, blank: unknown): void {
    for (const key of Object.keys(table)) {
      const checked = check(table[key], blank);
      if (checked === blank && table[key] !== blank) delete table[key];
      else table[key] = checked;
    }
  }

  const save = check(parsed(stored), newSave()) as Save;
  for (const scores of [...MODES.map((mode) => save.periods[mode]), save.seals, save.restoredStreaks])
    checkTable(scores, 0);
  for (const texts of [save.ghosts, save.drafts, save.keptCards]) checkTable(texts, '');
  for (const day of Object.keys(save.restoredStreaks)) if (!/^\d{1,10}$/.test(day)) delete save.restoredStreaks[day];
  save.version = Math.max(save.version, newSave().version);
  return { save, damaged };
}
