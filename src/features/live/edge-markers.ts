import { Container } from '../../../adapter';
import type { Race } from '../../race/race';
import { clamp } from '../../rules/arithmetic';
import type { Course } from '../../rules/course';
import { BIRD_START_Y, BIRD_X, FIELD_WIDTH, GROUND_Y, toPixels } from '../../rules/field';
import type { Ui } from '../../ui/ui';
import { CENTRE_X } from '../../ui/viewport';
import { distanceOf } from '../../world/birds';
import { fieldAlpha } from '../../world/folding-screen';
import { EdgeMarker } from './edge-marker';
import type { FriendBird } from './friend-bird';

/** From the edge of the field to the middle of a marker. */
const INSET = 68;
/** Nine markers fit between the status line and the ground. */
const PITCH = 76;
const LOWEST_Y = toPixels(GROUND_Y) - 20;
/** Each frame a marker goes this share of the way to its place, times the frame's seconds. */
const EASING = 12;
const FASTEST_PIXELS_A_SECOND = 1500;
const FADE_SECONDS = 0.25;

/** A marker for each flying friend whose bird is not in view. It comes in as the world fades that bird out. */
export class EdgeMarkers extends Container<EdgeMarker> {
  /** The highest that a marker may be. */
  highestY = 0;
  private friends: readonly FriendBird[] = [];
  private seconds = 0;

  constructor(private readonly ui: Ui) {
    super();
  }

  /** Whether this many would fit at one edge without crowding. */
  hasRoomFor(count: number): boolean {
    return this.highestY + (count - 1) * PITCH <= LOWEST_Y;
  }

  /** Call before the race is changed for another, since the world has just drawn this one. */
  follow(race: Race<Course>, friends: readonly FriendBird[], ms: number): void {
    const frameSeconds = ms / 1000;
    this.seconds += frameSeconds;
    if (friends !== this.friends) this.enter(friends);
    const viewX = toPixels(BIRD_X) - distanceOf(race.watched, race.fraction);
    for (let index = 0; index < this.children.length; index++) {
      const marker = this.children[index] as EdgeMarker;
      const { friend } = marker;
      marker.birdX = viewX + distanceOf(friend.flight, race.fraction);
      marker.birdY = toPixels(friend.flight.y);
      const need = race.company.includes(friend) ? Math.min(1, 2 * (1 - fieldAlpha(marker.birdX))) : 1;
      marker.need = friend.isAloft ? need : 0;
      if (marker.need > 0) marker.side = marker.birdX < CENTRE_X ? -1 : 1;
      marker.x = marker.side < 0 ? INSET : FIELD_WIDTH - INSET;
    }
    this.lineUp(-1, frameSeconds);
    this.lineUp(1, frameSeconds);
    for (let index = 0; index < this.children.length; index++) {
      const marker = this.children[index] as EdgeMarker;
      marker.alpha = Math.max(marker.need, marker.alpha - frameSeconds / FADE_SECONDS);
      if (marker.alpha > 0) marker.pose(this.seconds, frameSeconds, this.ui.isMotionReduced);
    }
  }

  private enter(friends: readonly FriendBird[]): void {
    this.friends = friends;
    for (const marker of this.children.filter(({ friend }) => !friends.includes(friend)))
      marker.destroy({ children: true });
    for (const friend of friends)
      if (!this.children.some((marker) => marker.friend === friend))
        this.addChild(new EdgeMarker(this.ui.atlas, friend));
  }

  /** One edge's markers make a column about their birds' mean height. Its order is fixed, so that no two cross. */
  private lineUp(side: number, frameSeconds: number): void {
    const { children } = this;
    let count = 0;
    let sum = 0;
    for (let index = 0; index < children.length; index++) {
      const marker = children[index] as EdgeMarker;
      if (marker.need === 0 || marker.side !== side) continue;
      count++;
      sum += this.ui.isMotionReduced ? toPixels(BIRD_START_Y) : marker.birdY;
    }
    const pitch = Math.min(PITCH, (LOWEST_Y - this.highestY) / count);
    const height = (count - 1) * pitch;
    const most = FASTEST_PIXELS_A_SECOND * frameSeconds;
    let y = clamp(sum / count - height / 2, this.highestY, LOWEST_Y - height);
    for (let index = 0; index < children.length; index++) {
      const marker = children[index] as EdgeMarker;
      if (marker.need === 0 || marker.side !== side) continue;
      // It takes over from a bird in view at that bird's height.
      if (marker.alpha === 0) marker.y = fieldAlpha(marker.birdX) > 0 ? marker.birdY : y;
      else marker.y += clamp((y - marker.y) * Math.min(1, EASING * frameSeconds), -most, most);
      y += pitch;
    }
  }
}
