import { Container, type Sprite } from '../../../adapter';
import type { Save } from '../../save/save';
import { BIRDS, type BirdName, chosenBird } from '../../save/unlocks';
import type { Atlas } from '../../ui/atlas';
import { Home } from '../../world/home';
import { hasEverySeal } from './journey';
import { wingBeat } from './wing-beat';

/** From the middle of the nest's picture to the end of its bough, where `Home` has its origin. */
const BOUGH_END = -150;
/** The guests hover in an arch over the nest. */
const ARCH = { across: 235, up: 190, y: -200 };

/** The family in its nest, and once every seal is won, every other bird as a guest. It stands on its position. */
export class Homecoming extends Container {
  private readonly home: Home;
  private readonly guests: readonly { readonly name: BirdName; readonly sprite: Sprite }[];

  constructor(
    private readonly atlas: Atlas,
    save: Save,
  ) {
    super();
    this.home = this.addChild(new Home(atlas));
    this.home.x = BOUGH_END;
    const guests = hasEverySeal(save) ? BIRDS.filter(({ name }) => name !== chosenBird(save)) : [];
    this.guests = guests.map(({ name }) => ({ name, sprite: this.addChild(atlas.sprite(`bird/${name}/0`)) }));
  }

  draw(ms: number): void {
    this.home.hop(ms / 1000);
    this.guests.forEach(({ name, sprite }, index) => {
      const angle = (Math.PI * (index + 0.5)) / this.guests.length;
      const x = ARCH.across * Math.cos(angle);
      sprite.texture = wingBeat(this.atlas, name, ms + 130 * index);
      sprite.position.set(x, ARCH.y - ARCH.up * Math.sin(angle) + 6 * Math.sin(ms / 240 + 2 * index));
      sprite.scale.set(x > 0 ? -0.8 : 0.8, 0.8);
    });
  }
}
