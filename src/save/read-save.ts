import { MODES } from '../rules/modes';
import { newSave, type Save } from './save';

type Fields = Record<string, unknown>;

export interface ReadSave {
  readonly save: Save;
  /** Whether something stored could not be used, and so is missing from `save`. */
  readonly damaged: boolean;
}

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parsed(stored: unknown): unknown {
  try {
    return typeof stored === 'string' ? JSON.parse(stored) : stored;
  } catch {
    return stored;
  }
}

/** Checks what storage held, field by field. A bad field falls back alone; unknown fields are carried along. */
export function readSave(stored: unknown): ReadSave {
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

  /** A table has no fixed keys: each entry must be of one type, or it goes. */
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
  for (const texts of [save.ghosts, save.drafts]) checkTable(texts, '');
  save.version = Math.max(save.version, newSave().version);
  return { save, damaged };
}
