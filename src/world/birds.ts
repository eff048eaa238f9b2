import { Container } from '../../adapter';
import type { Appearance, Race } from '../race/race';
import type { Course } from '../rules/course';
import { BIRD_START_Y, BIRD_X, toPixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import type { Atlas } from '../ui/atlas';
import { Bird } from './bird';
import { fieldAlpha } from './folding-screen';

const GHOST_ALPHA = 0.45;
/** Before the start, a lone rival waits this far behind the player. Several wait apart, clear of the panel and the hint. */
const QUEUE_GAP = 84;
const WAITING_XS = [90, 400, 540, 680, 90, 230, 540, 680, 380];
const WAITING_YS = [700, 700, 700, 700, 900, 900, 900, 900, 980];
/** Among more birds than this, the others are drawn small. */
const CROWD = 10;
const CROWD_SCALE = 0.72;
const CROWD_ALPHA = 0.62;
/** Left of this, a fallen bird is out of sight for good. */
const GONE_X = -400;

/** How far a flight has gone, in pixels, between ticks. */
export const distanceOf = (flight: Flight, fraction: number): number =>
  toPixels(flight.progress.distance + (flight.isMoving ? flight.progress.speed * fraction : 0));

/** A Bird for each flight of a race, in the same order, so that the player's is in front. */
export class Birds extends Container<Bird> {
  readonly player: Bird;
  private isCrowded = false;

  constructor(private readonly atlas: Atlas) {
    super();
    this.player = this.addChild(new Bird(atlas));
  }

  /** Makes room for a race's other birds. */
  enter(race: Race<Course> | undefined): void {
    const others: Appearance[] = race ? [...race.rivals, ...race.company] : [];
    this.isCrowded = others.length > CROWD;
    while (this.children.length > others.length + 1) this.removeChildAt(0).destroy();
    while (this.children.length <= others.length) this.addChildAt(new Bird(this.atlas), 0);
    others.forEach(({ bird: kind }, index) => {
      const bird = this.children[index] as Bird;
      bird.dress(kind ?? 'vermilion');
      bird.alpha = race?.rivals[index]?.flaps.length === 0 ? 0 : this.isCrowded ? CROWD_ALPHA : GHOST_ALPHA;
      bird.size = this.isCrowded ? CROWD_SCALE : 1;
    });
  }

  hover(seconds: number, bobs: boolean, race: Race<Course> | undefined): void {
    const { length } = this.children;
    for (let index = 0; index < length; index++) {
      const bird = this.children[index] as Bird;
      const flight = race?.flights[index];
      const behind = length - 1 - index;
      bird.hover(seconds + 0.3 * behind, bobs, flight);
      if (this.isCrowded && flight) bird.x = toPixels(BIRD_X + flight.progress.distance);
      else if (length <= 2 || behind === 0) bird.x = toPixels(BIRD_X) - QUEUE_GAP * behind;
      else {
        const spot = index % WAITING_XS.length;
        bird.position.set(WAITING_XS[spot], bird.y - toPixels(BIRD_START_Y) + (WAITING_YS[spot] ?? 0));
      }
    }
  }

  /** A bird that has fallen is left behind with the course, and one that outlives the player flies on ahead. */
  follow({ flights, fraction, player, watched }: Race<Course>, distance: number, frameSeconds: number): void {
    for (let index = 0; index < flights.length; index++) {
      const flight = flights[index] as Flight;
      const bird = this.children[index] as Bird;
      if (flight.isOutOfFlaps) {
        bird.alpha = Math.max(0, bird.alpha - frameSeconds);
      } else if (flight.phase !== 'landed' || bird.x > GONE_X) {
        bird.x = toPixels(BIRD_X) + (distanceOf(flight, fraction) - distance);
        const isInCrowd = this.isCrowded && flight.phase === 'flying';
        if (flight !== player && !isInCrowd) bird.alpha = flight === watched ? 1 : GHOST_ALPHA * fieldAlpha(bird.x);
        bird.follow(flight, fraction, frameSeconds);
      }
    }
  }
}
