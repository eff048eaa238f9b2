// Development builds only: outlines what collides.
import { Container, type Sprite } from '../../adapter';
import type { Game } from '../game/game';
import { GATE_WIDTH, GROUND_Y, toPixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import type { Box } from '../rules/physics';
import { stretch } from '../ui/viewport';
import { afterUpdate } from './after-update';

function stalksAround({ course, progress }: Flight, top: number): Box[] {
  const boxes: Box[] = [];
  for (let index = Math.max(0, progress.passed - 1); index < progress.passed + 3; index++) {
    const gate = course.gate(index);
    if (!gate) break;
    const left = toPixels(gate.x - progress.distance);
    const sides = { left, right: left + toPixels(GATE_WIDTH) };
    boxes.push({ ...sides, top, bottom: toPixels(gate.topAt(progress.tick)) });
    boxes.push({ ...sides, top: toPixels(gate.bottomAt(progress.tick)), bottom: toPixels(GROUND_Y) });
  }
  return boxes;
}

export function outlineHitboxes(game: Game): void {
  const { atlas, world } = game;
  const overlay = world.addChild(new Container<Sprite>());
  afterUpdate(game, () => {
    const flight = game.screen.liveRace?.player;
    const boxes = [world.birds.player.getBounds(), ...(flight ? stalksAround(flight, game.viewport.top) : [])];
    for (const old of overlay.removeChildren()) old.destroy();
    for (const box of boxes) overlay.addChild(stretch(atlas.fill(0xff00ff, 0.4), box));
  });
}
