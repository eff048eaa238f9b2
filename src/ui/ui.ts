import type { Atlas } from './atlas';
import type { Viewport } from './viewport';
import type { Translate } from './words';

/** What anything that is laid out needs: the pictures, the words, the window, and where the thumb is in it. */
export interface Ui {
  readonly atlas: Atlas;
  readonly t: Translate;
  readonly viewport: Viewport;
  readonly isMotionReduced: boolean;
  /** The heights of the last few flaps' touches, in the field. */
  readonly thumbYs: readonly number[];
}
