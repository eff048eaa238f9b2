import { flapsFromText } from '../../formats/alphabet';
import type { Appearance, Companion } from '../../race/race';
import type { Course } from '../../rules/course';
import { Flight } from '../../rules/flight';
import type { BirdName } from '../../save/unlocks';
import type { Match } from './match';
import { NOT_FLYING } from './message';

/** Ticks of flight known but not yet shown, above which it hurries. A watcher would rather see it smooth than soon. */
const SPARE_WHEN_RACING = 20;
const SPARE_WHEN_WATCHING = 70;
/** With this many it jumps, as for someone who comes in mid-round. */
const FAR_BEHIND = 150;

/** A friend's bird, flown from their flaps as far as those are known, and so a little behind. */
export class FriendBird implements Companion {
  readonly flight: Flight;
  readonly bird: BirdName | undefined;
  readonly name: string | undefined;
  private readonly flaps: number[] = [];
  private readonly step: number;
  private waits = '';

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
    const waits = match.step === this.step ? (match.ledger.logOf(match.round, this.id)?.waits ?? '') : this.waits;
    if (waits !== this.waits) this.learn(waits);
    if (flaps.length === 0) return;
    const peer = match.peers.get(this.id);
    const isOver = peer?.step !== this.step || peer.flown === NOT_FLYING;
    const spare = (isOver ? (flaps[flaps.length - 1] ?? 0) : peer.flown) - flight.tick;
    const wanted = match.flown === NOT_FLYING ? SPARE_WHEN_WATCHING : SPARE_WHEN_RACING;
    const pace = spare > FAR_BEHIND ? spare - wanted : spare > wanted ? 2 * due : due;
    for (let left = isOver ? pace : Math.min(pace, spare); left > 0 && flight.phase !== 'landed'; left--) flight.step();
  }

  private learn(waits: string): void {
    const { flight, flaps } = this;
    this.waits = waits;
    flaps.splice(0, flaps.length, ...flapsFromText(waits));
    // It was let fall while its phone could not be heard. It starts again, in place since the race holds it, and catches up.
    if ((flaps[flight.flapsMade] ?? Infinity) < flight.tick)
      Object.assign(flight, new Flight(flight.course, flight.source));
  }
}
