import type { Checkpoint } from '../../race/checkpoints';
import { type Companion, Race } from '../../race/race';
import type { Course } from '../../rules/course';
import { BIRD_X, GATE_WIDTH, HITBOX_HALF, pixels } from '../../rules/field';
import type { Flight } from '../../rules/flight';

/** A fallen bird is seen on the ground for this long. */
const LINGER_MS = 400;
/** A thumb taps on after a crash, and that must not start another flight. */
const REST_MS = 700;
/** A flap from this far below the middle of a gap stays within it. */
const BELOW_MIDDLE = pixels(55);

/** A start beside a bird in flight, so that the view does not move, at the height of the gap that it meets next. */
export function startBeside({ course, progress, gates, y }: Flight): Checkpoint {
  const last = course.gate(gates - 1);
  const isInLast = last && last.x + GATE_WIDTH + HITBOX_HALF > BIRD_X + progress.distance;
  const gate = isInLast ? last : course.gate(gates);
  return { tick: progress.tick, y: gate ? gate.restY + BELOW_MIDDLE : y };
}

/** A flight that passes the time and counts for nothing. It is a race of its own, so its flaps reach no log. */
export class FreeFlight {
  /** Undefined between flights. */
  race: Race<Course> | undefined;
  private groundedMs = REST_MS;

  get isFlying(): boolean {
    return this.race?.player.phase === 'flying';
  }

  get isReady(): boolean {
    return !this.race && this.groundedMs >= REST_MS;
  }

  start(course: Course, company: readonly Companion[], from: Checkpoint, msSinceFrame: number): void {
    this.race = new Race({ course, day: 0, isRanked: false, rivals: [], company, from });
    this.race.start(msSinceFrame);
    this.groundedMs = 0;
  }

  /** `isRacing` is whether the player's scored bird is still in the air. */
  update(ms: number, isRacing: boolean): void {
    const isAloft = this.race ? this.race.player.phase !== 'landed' : isRacing;
    this.groundedMs = isAloft ? 0 : this.groundedMs + ms;
    if (this.groundedMs >= LINGER_MS) this.end();
  }

  end(): void {
    this.race = undefined;
  }
}
