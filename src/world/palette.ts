import { mixColours } from '../ui/colours';
import type { FrameName } from '../ui/frames';
import type { PlaceName } from './places';

const TINTS = ['sky', 'mist', 'sun', 'cloud', 'far', 'middle', 'near', 'water', 'light'] as const;
const AMOUNTS = ['sunY', 'sunSize', 'stars', 'lanterns', 'ripples'] as const;

/** An hour's light. Distant scenery is drawn pale and takes its colour from here; `light` falls on what has its own. */
export type Palette = Record<(typeof TINTS)[number] | (typeof AMOUNTS)[number], number>;

/** What drifts through the air. `fall` is in pixels a second. */
export interface Drift {
  readonly frame: FrameName;
  readonly tint: number;
  readonly fall: number;
  readonly spin: number;
}

export interface Look extends Readonly<Palette> {
  readonly place: PlaceName;
  readonly drift?: Drift;
}

export function mixPalettes(from: Palette, to: Palette, share: number, mixed: Palette): void {
  for (const key of TINTS) mixed[key] = mixColours(from[key], to[key], share);
  for (const key of AMOUNTS) mixed[key] = from[key] + (to[key] - from[key]) * share;
}
