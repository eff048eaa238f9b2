import { Container, type Sprite } from '../../../adapter';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { Label } from '../../ui/label';
import { Plate } from '../../ui/plate';
import { Bird } from '../../world/bird';
import type { FriendBird } from './friend-bird';

const BIRD_SIZE = 0.62;
const BIRD_Y = -14;
const NAME_Y = 22;

/** A friend who is out of view: their bird, their name on their colour, and an arrow to where they are. */
export class EdgeMarker extends Container {
  /** -1 at the left edge, and 1 at the right. */
  side = -1;
  /** How far its friend is out of view, from 0 to 1. */
  need = 0;
  /** Where its friend's bird is. */
  birdX = 0;
  birdY = 0;
  private readonly bird: Bird;
  private readonly arrow: Sprite;

  constructor(
    atlas: Atlas,
    readonly friend: FriendBird,
  ) {
    super();
    const { name = '', colour = Colour.ink } = friend;
    const label = new Label(atlas, name, { y: NAME_Y, size: 22, colour: Colour.paper, maxWidth: 112 });
    this.arrow = atlas.sprite('icon/play', 0, BIRD_Y, colour);
    this.bird = new Bird(atlas);
    this.bird.dress(friend.bird);
    this.bird.size = BIRD_SIZE;
    const plate = new Plate(atlas, 'pill', { y: NAME_Y, width: label.textWidth + 18, height: 32, colour });
    this.addChild(this.arrow, this.bird, plate, label);
    this.alpha = 0;
  }

  /** The bird flaps and falls as the friend's does. Before take-off it hovers, and with reduced motion it is still. */
  pose(seconds: number, frameSeconds: number, isStill: boolean): void {
    const { bird, arrow, side } = this;
    const { flight } = this.friend;
    if (isStill || flight.tick === 0) bird.hover(isStill ? 0 : seconds, false);
    else bird.follow(flight, 0, frameSeconds);
    bird.position.set(0, BIRD_Y);
    arrow.x = 48 * side;
    arrow.scale.set(0.5 * side, 0.5);
  }
}
