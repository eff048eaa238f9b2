import { flapsFromText } from '../../formats/alphabet';
import type { Appearance, Companion } from '../../race/race';
import type { Course } from '../../rules/course';
import { Flight } from '../../rules/flight';
import type { BirdName } from '../../save/unlocks';
import type { Match } from './match';
import { NOT_FLYING } from './message';

/** The bird plays at double speed when more ticks than this are buffered. A spectator buffers more, for smoothness. */
const SPARE_WHEN_RACING = 20;
const SPARE_WHEN_WATCHING = 70;
/** With more ticks than this buffered the bird skips ahead, as when the player joins in mid-round. */
const FAR_BEHIND = 150;

/** A friend's bird, flown from their flaps as far as those are known, and so a little behind. */
export class FriendBird implements Companion {
  readonly flight: Flight;
  readonly bird: BirdName | undefined;
  readonly name: string | undefined;
  private readonly flaps: number[] = [];
  private readonly step: number;
  private flapsText = '';

  constructor(
    course: Course,
    private readonly match: Match,
    private readonly id: number,
    { bird, name }: Appearance,
  ) {
    this.flight = new Flight(course, { flaps: this.flaps, isWhole: true });
    this.step = match.step;
    this.bird = bird;
    this.name = name;
  }

  advance(due: number): void {
    const { match, flight, flaps } = this;
    const flapsText =
      match.step === this.step ? (match.ledger.logOf(match.round, this.id)?.waits ?? '') : this.flapsText;
    if (flapsText !== this.flapsText) this.setFlaps(flapsText);
    if (flaps.length === 0) return;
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
