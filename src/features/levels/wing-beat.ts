import type { Texture } from '../../../adapter';
import type { BirdName } from '../../save/unlocks';
import type { Atlas } from '../../ui/atlas';

const FRAMES = [0, 1, 2, 3] as const;
const FRAME_MS = 110;

/** A hovering bird's picture, `ms` after it began to beat its wings. */
export const wingBeat = (atlas: Atlas, bird: BirdName, ms: number): Texture =>
  atlas.texture(`bird/${bird}/${FRAMES[Math.floor(ms / FRAME_MS) % FRAMES.length] ?? 0}`);
