// Development builds only: outlines the bounds that the sprites report, which are what the rules collide with.
import { Container, type Sprite } from '../../adapter';
import type { Game } from '../game/game';
import { stretch } from '../ui/viewport';
import { afterUpdate } from './after-update';

export function outlineHitboxes(game: Game): void {
  const { atlas, world } = game;
  const overlay = world.addChild(new Container<Sprite>());
  afterUpdate(game, () => {
    const boxes = [world.birds.player.getBounds()];
    for (const holdback of world.holdbacks.pool) boxes.push(...holdback.getStalkBounds());
    for (const old of overlay.removeChildren()) old.destroy();
    for (const box of boxes) overlay.addChild(stretch(atlas.fill(0xff00ff, 0.4), box));
  });
}
