import { flapsFromText } from '../../formats/alphabet';
import type { Appearance, Companion } from '../../race/race';
import type { Course } from '../../rules/course';
import { pixels } from '../../rules/field';
import { Flight } from '../../rules/flight';
import type { BirdName } from '../../save/unlocks';
import type { Match } from './match';
import { NOT_FLYING } from './message';

/** The bird plays at double speed when more ticks than this are buffered. A spectator buffers more, for smoothness. */
const SPARE_WHEN_RACING = 20;
const SPARE_WHEN_WATCHING = 70;
/** With more ticks than this buffered the bird skips ahead, as when the player joins in mid-round. */
const FAR_BEHIND = 150;
/** The start line takes this many ticks to leave the view. A friend sets off from it only then, and so flies in. */
const HEAD_START = 42;
/** Where a bird waits until it sets off. */
const OUT_OF_VIEW = -pixels(1000);

/** A friend's bird, flown from their flaps as far as those are known, and so a little behind. */
export class FriendBird implements Companion {
  readonly flight: Flight;
  readonly bird: BirdName | undefined;
  readonly name: string | undefined;
  readonly colour: number | undefined;
  private readonly flaps: number[] = [];
  private readonly step: number;
  private flapsText = '';
  private ticksToWait: number;

  constructor(
    course: Course,
    private readonly match: Match,
    readonly id: number,
    { bird, name, colour }: Appearance,
  ) {
    this.flight = new Flight(course, { flaps: this.flaps, isWhole: true });
    this.step = match.step;
    this.bird = bird;
    this.name = name;
    this.colour = colour;
    this.ticksToWait = match.clock < 0 ? HEAD_START : 0;
    this.flight.progress.distance = OUT_OF_VIEW;
  }

  /** Whether the bird is in the air, or about to be. Someone who only watches this round has none. */
  get isAloft(): boolean {
    if (this.flaps.length > 0) return this.flight.phase !== 'landed';
    const peer = this.match.peers.get(this.id);
    return !!peer && (peer.step < this.step || peer.flown !== NOT_FLYING);
  }

  advance(due: number): void {
    const { match, flight, flaps } = this;
    const flapsText =
      match.step === this.step ? (match.ledger.logOf(match.round, this.id)?.waits ?? '') : this.flapsText;
    if (flapsText !== this.flapsText) this.setFlaps(flapsText);
    this.ticksToWait -= due;
    if (flaps.length === 0 || this.ticksToWait > 0) return;
    if (flight.tick === 0) flight.progress.distance = 0;
    const peer = match.peers.get(this.id);
    const isOver = peer?.step !== this.step || peer.flown === NOT_FLYING;
    const spare = (isOver ? (flaps[flaps.length - 1] ?? 0) : peer.flown) - flight.tick;
    const wanted = match.flown === NOT_FLYING ? SPARE_WHEN_WATCHING : SPARE_WHEN_RACING;
    const pace = spare > FAR_BEHIND ? spare - wanted : spare > wanted ? 2 * due : due;
    for (let left = isOver ? pace : Math.min(pace, spare); left > 0 && flight.phase !== 'landed'; left--) flight.step();
  }

  private setFlaps(flapsText: string): void {
    const { flight, flaps } = this;
    this.flapsText = flapsText;
    flaps.splice(0, flaps.length, ...flapsFromText(flapsText));
    // A flap arrived for a tick already played, so replay from the start. The race holds this object, so reset it.
    if ((flaps[flight.flapsMade] ?? Infinity) < flight.tick)
      Object.assign(flight, new Flight(flight.course, flight.source));
  }
}
