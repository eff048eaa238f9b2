import { Container, type Sprite } from '../../adapter';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import type { Atlas } from '../ui/atlas';
import { progress } from '../ui/easing';
import type { Bird } from './bird';

/** A ghost is faint, and its colour has to be stronger than that to be told from another's. */
const STRONGER = 1.9;
const HIDDEN_WITHIN = 30;
const FADING_OVER = 45;

/** A band of its flyer's colour on each friend's bird. */
export class Headbands extends Container<Sprite> {
  private wearers: Bird[] = [];

  constructor(private readonly atlas: Atlas) {
    super();
  }

  /** `birds` are in the order of the race's flights. */
  enter(race: Race<Course> | undefined, birds: readonly Bird[]): void {
    for (const child of this.removeChildren()) child.destroy();
    this.wearers = [];
    (race ? [...race.rivals, ...race.company] : []).forEach(({ colour }, index) => {
      if (colour === undefined) return;
      this.addChild(this.atlas.sprite('menu/headband', 0, 0, colour));
      this.wearers.push(birds[index] as Bird);
    });
  }

  /** Bands are drawn over every bird, so one fades where the `player` would seem to wear it. */
  follow(player: Bird): void {
    for (let index = 0; index < this.wearers.length; index++) {
      const bird = this.wearers[index] as Bird;
      const band = this.children[index] as Sprite;
      band.position.copyFrom(bird.position);
      band.scale.copyFrom(bird.scale);
      band.rotation = bird.rotation;
      const apart = Math.max(Math.abs(bird.x - player.x), Math.abs(bird.y - player.y));
      band.alpha = Math.min(1, STRONGER * bird.alpha) * progress(apart, HIDDEN_WITHIN, FADING_OVER);
    }
  }
}
