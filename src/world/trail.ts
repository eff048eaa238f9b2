import { Container, type Sprite } from '../../adapter';
import { BIRDS } from '../save/unlocks';
import type { Atlas } from '../ui/atlas';
import type { Bird } from './bird';

/** Pixels of course between two marks. The oldest is gone before the field's edge. */
const PITCH = 17;
const MARKS = 12;
const FADE_SECONDS = 0.3;
const TRAILS = new Map(BIRDS.map(({ name, trail }) => [name, trail]));

/**
 * What the player's bird leaves in the air, as its row of `BIRDS` says. It moves with the course as one container, and its
 * marks change only when one is laid, since each sprite that moves by itself makes garbage.
 */
export class Trail extends Container<Sprite> {
  /** The numbers of the first mark and the latest. Mark `n` lies `n * PITCH` along the course. */
  private first = 0;
  private laid = 0;

  constructor(private readonly atlas: Atlas) {
    super({ alpha: 0 });
    for (let made = 0; made < MARKS; made++) this.addChild(atlas.sprite('fx/dot'));
  }

  fade(seconds: number): void {
    if (this.alpha > 0) this.alpha = Math.max(0, this.alpha - seconds / FADE_SECONDS);
  }

  follow(bird: Bird, distance: number): void {
    const due = Math.floor(distance / PITCH);
    if (this.alpha < 1 || due < this.laid) {
      this.first = this.laid = due;
      this.alpha = 1;
      this.lay(bird, due);
    }
    this.x = -distance;
    if (due > this.laid) this.lay(bird, due);
  }

  private lay(bird: Bird, due: number): void {
    const { frame, tints, size, spread, spin } = TRAILS.get(bird.kind) ?? BIRDS[0].trail;
    for (let age = 0; age < MARKS; age++) {
      const mark = due - age;
      const sprite = this.children[(mark + MARKS) % MARKS] as Sprite;
      sprite.scale.set(mark > this.first ? size * (1 - (age / (MARKS - 1)) ** 2) : 0);
      if (mark <= this.laid) continue;
      sprite.tint = tints[mark % tints.length] as number;
      sprite.texture = this.atlas.texture(frame);
      sprite.position.set(bird.x + (mark - 1) * PITCH, bird.y + (((mark * 2) % 5) - 2) * spread);
      sprite.rotation = spin * mark;
    }
    this.laid = due;
  }
}
