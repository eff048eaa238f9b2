// What the game tells the open data context. Nothing ever comes back.
import type { Board, CloudScore } from './rank-record';

/** The friend marker's size in design pixels. */
export const MARKER_WIDTH = 264;
export const MARKER_HEIGHT = 72;
/** The longest that a flung list keeps moving. Until then the game copies the shared canvas every frame. */
export const LONGEST_GLIDE_MS = 2500;

/** The words that the open data context draws, in the player's language. */
export interface RankingWords {
  readonly loading: string;
  readonly empty: string;
  readonly privacy: string;
  readonly refused: string;
  readonly undeclared: string;
  readonly failed: string;
  readonly me: string;
  readonly nameless: string;
  readonly next: string;
  readonly passed: string;
}

/** `scale` is canvas pixels per design pixel. */
interface Picture {
  readonly board: Board;
  readonly scale: number;
  readonly words: RankingWords;
}

export type Message =
  | { readonly type: 'submit'; readonly cloudScores: readonly CloudScore[] }
  | ({ readonly type: 'ranking'; readonly shareTicket?: string | undefined } & Picture)
  | { readonly type: 'drag'; readonly by: number }
  | { readonly type: 'release'; readonly pixelsPerMs: number }
  | ({ readonly type: 'marker'; readonly score: number } & Picture)
  | { readonly type: 'score'; readonly score: number }
  | { readonly type: 'reload' }
  | { readonly type: 'close' }
  | { readonly type: 'trim' };
