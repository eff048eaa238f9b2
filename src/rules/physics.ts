import { BIRD_X, type Box, GROUND_Y, HITBOX_HALF } from './field';
import type { Rules } from './versions';

/** The shape of `Flight.getBounds`, written into `box`: the middle half of the bird's frame, never rotated. */
export function hitbox(y: number, box: Box, margin = 0): Box {
  const half = HITBOX_HALF + margin;
  box.left = BIRD_X - half;
  box.right = BIRD_X + half;
  box.top = y - half;
  box.bottom = y + half;
  return box;
}

/** The first half of a tick: flap, add gravity and any gust, cap. Down is positive. */
export function nextSpeed(rules: Rules, speed: number, flap: boolean, gust: number): number {
  const pulled = (flap ? -rules.flapSpeed : speed) + rules.gravity + gust;
  return pulled > rules.fastestFall ? rules.fastestFall : pulled;
}

/** The second half: move, held between the ceiling and the ground. */
export function nextY(y: number, speed: number): number {
  const moved = y + speed;
  if (moved < HITBOX_HALF) return HITBOX_HALF;
  return moved > GROUND_Y - HITBOX_HALF ? GROUND_Y - HITBOX_HALF : moved;
}
