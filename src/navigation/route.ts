import type { ShareCard } from '../platform/sharing';
import type { SheetName } from '../ui/atlas';
import type { Screen } from './screen';

/** A destination in the game. It keeps its own state, since its screen is made anew each time the player comes back. */
export interface Route {
  /** The late sheets that its screen draws from. The router shows "Loading" until they have come. */
  readonly sheets: readonly SheetName[];
  createScreen(): Screen;
  /** What WeChat's menu shares from here, and from routes opened on top of this one. */
  shareCard?(): ShareCard | undefined;
  /** Its screen has just been shown, for the first time or again. */
  enter?(): void;
  /** It has been dropped from the history, by whatever way the player left. */
  exit?(): void;
  /** Pauses a run that is under way here. Returns whether there was one. */
  pauseRun?(): boolean;
}
