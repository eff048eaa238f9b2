import { AnimatedSprite, type Bounds, type Texture, type Ticker } from '../../adapter';
import { BIRD_START_Y, BIRD_X, emptyBox, TICKS_PER_SECOND, toPixels } from '../rules/field';
import type { Flight } from '../rules/flight';
import { hitbox, nextY } from '../rules/physics';
import type { BirdName } from '../save/unlocks';
import type { Atlas } from '../ui/atlas';
import { toBounds } from './bounds';

/** Its frames are on the first sheet, so it stands in for a bird whose sheet has not come. */
const FIRST_BIRD = 'vermilion';
const BEAT_FRAMES = [0, 1, 2, 3] as const;
const GLIDE_FRAME = 1;
const RESTING_FRAME = 2;
/** Frames of the wing beat a tick. */
const BEAT_SPEEDS = { waiting: 0.15, flying: 0.3 };
/** All that `AnimatedSprite.update` reads of a ticker. It counts in sixtieths of a second, as ticks do. */
const WORLD_TICKER = { deltaTime: 0 } as Ticker;

const CLIMB_DEGREES = -20;
const DIVE_DEGREES = 90;
/** Seconds after a flap. */
const CLIMB_UNTIL = 0.43;
const LEVEL_AT = 0.6;
const DIVE_AT = 0.82;
const SQUASH_SECONDS = 0.16;
const SQUASH = 0.16;
/** How fast a gliding bird levels out: each frame takes this share of its tilt, times the frame's seconds. */
const LEVELLING = 14;
const TUMBLE_RADIANS_PER_SECOND = 9;

export function tiltDegrees(sinceFlap: number): number {
  if (sinceFlap <= CLIMB_UNTIL) return CLIMB_DEGREES;
  if (sinceFlap <= LEVEL_AT) return (CLIMB_DEGREES * (LEVEL_AT - sinceFlap)) / (LEVEL_AT - CLIMB_UNTIL);
  return DIVE_DEGREES * Math.min(1, (sinceFlap - LEVEL_AT) / (DIVE_AT - LEVEL_AT));
}

const beatOf = (atlas: Atlas, name: BirdName): Texture[] =>
  BEAT_FRAMES.map((frame) => atlas.texture(`bird/${name}/${frame}`));

export class Bird extends AnimatedSprite {
  /** The bird that is drawn, which may be standing in for `wanted`. */
  kind: BirdName = FIRST_BIRD;
  size = 1;
  private wanted: BirdName = FIRST_BIRD;
  private beat = this.textures;
  private flight: Flight | undefined;
  private ticksPlayed = 0;

  constructor(private readonly atlas: Atlas) {
    super({ textures: beatOf(atlas, FIRST_BIRD), autoUpdate: false, anchor: 0.5, x: toPixels(BIRD_X) });
  }

  /** Takes any bird, whether or not its sheet has come. With none, it tries again for the last that it was given. */
  dress(wanted: BirdName = this.wanted): void {
    this.wanted = wanted;
    const kind = this.atlas.has(`bird/${wanted}/0`) ? wanted : FIRST_BIRD;
    if (kind === this.kind) return;
    this.kind = kind;
    this.textures = this.beat = beatOf(this.atlas, kind);
  }

  /** The shrunken box that the rules collide with, in design pixels: not the art's bounds, and never rotated. */
  override getBounds(_skipUpdate?: boolean, bounds?: Bounds): Bounds {
    return toBounds(this.flight?.getBounds(emptyBox()) ?? hitbox(BIRD_START_Y, emptyBox()), bounds);
  }

  /** Waits at the start. */
  hover(seconds: number, bobs: boolean, flight?: Flight): void {
    this.flight = flight;
    this.y = toPixels(flight?.y ?? BIRD_START_Y) + (bobs ? 9 * Math.sin(seconds * 5) : 0);
    this.rotation = 0;
    this.scale.set(this.size);
    this.beatWings(0, BEAT_SPEEDS.waiting, seconds * TICKS_PER_SECOND);
  }

  /** Draws it `fraction` of the way to its next tick, counting a flap that is tapped but not yet played. */
  follow(flight: Flight, fraction: number, frameSeconds: number): void {
    this.flight = flight;
    this.y = toPixels(flight.y + (nextY(flight.y, flight.comingSpeed) - flight.y) * fraction);
    const isCarried = flight.carriedAt === flight.tick && !flight.flapsNow && flight.phase === 'flying';
    if (flight.hasFinished || isCarried) {
      this.holdWings(flight.phase === 'landed' || flight.speed === 0 ? RESTING_FRAME : GLIDE_FRAME);
      this.scale.set(this.size);
      this.rotation *= Math.max(0, 1 - LEVELLING * frameSeconds);
      return;
    }
    if (flight.phase !== 'flying') {
      if (this.textures === this.beat) this.textures = [this.atlas.texture(`bird/${this.kind}/dazed`)];
      this.scale.set(this.size);
      this.rotation = Math.min(Math.PI / 2, this.rotation + TUMBLE_RADIANS_PER_SECOND * frameSeconds);
      return;
    }
    const sinceFlap = ((flight.flapsNow ? 0 : flight.tick - flight.lastFlapTick) + fraction) / TICKS_PER_SECOND;
    const squash = SQUASH * Math.max(0, 1 - sinceFlap / SQUASH_SECONDS);
    // After a bounce or a ride it tilts as it does after a flap at its present speed.
    const wasCarried = flight.carriedAt > flight.lastFlapTick && !flight.flapsNow;
    const { flapSpeed, gravity } = flight.course.rules;
    this.angle = tiltDegrees(wasCarried ? (flight.speed + flapSpeed) / gravity / TICKS_PER_SECOND : sinceFlap);
    this.scale.set(this.size * (1 + squash), this.size * (1 - squash));
    if (sinceFlap < LEVEL_AT) this.beatWings(GLIDE_FRAME, BEAT_SPEEDS.flying, sinceFlap * TICKS_PER_SECOND);
    else this.holdWings(GLIDE_FRAME);
  }

  /** Has Pixi play the wing beat up to `ticks` after its start. Fewer ticks than last time mean a new flap. */
  private beatWings(firstFrame: number, speed: number, ticks: number): void {
    if (!this.playing || ticks < this.ticksPlayed || speed !== this.animationSpeed) {
      this.holdWings(firstFrame);
      this.animationSpeed = speed;
      this.ticksPlayed = 0;
      this.play();
    }
    WORLD_TICKER.deltaTime = ticks - this.ticksPlayed;
    this.ticksPlayed = ticks;
    this.update(WORLD_TICKER);
  }

  private holdWings(frame: number): void {
    if (this.textures !== this.beat) this.textures = this.beat;
    this.gotoAndStop(frame);
  }
}
