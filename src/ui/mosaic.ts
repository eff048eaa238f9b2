import { Container, Sprite, type Texture } from '../../adapter';

const MOST_SPARE = 600;
/** A pool of sprites from destroyed mosaics: creating sprites is most of the time and garbage that a screen costs. */
const spare: Sprite[] = [];

/** A picture made of pooled sprites, such as text. Never tint, fade or rotate a tile: reuse does not reset that. */
export class Mosaic extends Container<Sprite> {
  override destroy(_options?: unknown): void {
    for (const tile of this.removeChildren()) {
      if (spare.length < MOST_SPARE) spare.push(tile);
      else tile.destroy();
    }
    super.destroy();
  }

  protected addTile(texture: Texture, x: number, y: number, width = texture.width, height = texture.height): void {
    const tile = spare.pop() ?? new Sprite();
    tile.texture = texture;
    tile.position.set(x, y);
    tile.scale.set(width / texture.width, height / texture.height);
    this.addChild(tile);
  }
}
