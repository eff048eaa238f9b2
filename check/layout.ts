import type { Box } from '../src/rules/field';

/** A page's two buttons, in the design pixels of the game's field. */
export const BUTTONS: Record<'no' | 'yes', Box> = {
  no: { left: 40, top: 1190, right: 360, bottom: 1294 },
  yes: { left: 390, top: 1190, right: 710, bottom: 1294 },
};
