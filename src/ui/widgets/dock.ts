import type { ButtonOptions } from '../button';
import { CENTRE_X, type Viewport } from '../viewport';

export const DOCK_HEIGHT = 124;
const GAP = 14;
const WIDEST_BUTTON = 160;
const WIDEST_DOCK = 714;
const USUAL_Y = 1190;
/** Keeps the dock below the middle of the screen, where a tap must always flap and never hit a button. */
const HIGHEST_Y = 892;
/** How far a tapping thumb strays, with room to spare. */
const THUMB_ROOM = 110;

export type DockItem = Pick<ButtonOptions, 'name' | 'icon' | 'text' | 'tone' | 'act'>;

/** Lays out captioned buttons in a row across the field. */
export function dock(items: readonly DockItem[], y: number, widest = WIDEST_BUTTON): ButtonOptions[] {
  const width = Math.min(widest, (WIDEST_DOCK + GAP) / items.length - GAP);
  return items.map((item, index) => {
    const x = CENTRE_X + (index - (items.length - 1) / 2) * (width + GAP);
    return { ...item, x, y, width, height: DOCK_HEIGHT };
  });
}

/** The y for a dock that appears in mid-flight, such that a thumb still tapping at `thumbYs` misses its buttons. */
export function clearOfThumb({ safe }: Viewport, thumbYs: readonly number[], bottom = safe.bottom, top = 0): number {
  const lowest = bottom - DOCK_HEIGHT / 2 - 10;
  const highest = Math.min(lowest, Math.max(HIGHEST_Y, top + DOCK_HEIGHT / 2));
  const heights = [Math.min(USUAL_Y, lowest - 14), highest, lowest];
  for (let y = highest; y < lowest; y += 20) heights.push(y);
  const roomAt = (y: number): number =>
    Math.min(THUMB_ROOM, ...thumbYs.map((thumbY) => Math.abs(thumbY - y) - DOCK_HEIGHT / 2));
  return heights.reduce((best, y) => (roomAt(y) > roomAt(best) ? y : best));
}
