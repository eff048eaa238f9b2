import type { ButtonOptions } from '../ui/button';
import { CENTRE_X } from '../ui/viewport';

export const DOCK_HEIGHT = 124;
const GAP = 14;
const WIDEST_BUTTON = 160;
const WIDEST_DOCK = 714;

export type DockItem = Pick<ButtonOptions, 'name' | 'icon' | 'text' | 'tone' | 'act'>;

/** Places captioned buttons in a row across the field. */
export function dock(items: readonly DockItem[], y: number): ButtonOptions[] {
  const width = Math.min(WIDEST_BUTTON, (WIDEST_DOCK + GAP) / items.length - GAP);
  return items.map((item, place) => {
    const x = CENTRE_X + (place - (items.length - 1) / 2) * (width + GAP);
    return { ...item, x, y, width, height: DOCK_HEIGHT };
  });
}
