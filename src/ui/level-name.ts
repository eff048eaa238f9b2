import type { Translate } from './words';

/** `level` counts from 0. */
export const nameOfLevel = (t: Translate, level: number): string => t('levelNames').split('\n')[level] ?? '';
