import type { Flyer } from '../formats/relay';
import type { Course } from '../rules/course';
import { Flight } from '../rules/flight';
import type { Run } from '../rules/run';
import type { SeededCourse } from '../rules/seeded-course';
import type { BirdName } from '../save/unlocks';
import type { Checkpoint } from './checkpoints';
import { TickClock } from './tick-clock';

/** How another bird is shown. */
export interface Appearance {
  readonly bird?: BirdName | undefined;
  readonly name?: string | undefined;
  /** The colour that its flyer goes by. It is dark enough for words in the paper's colour. */
  readonly colour?: number | undefined;
}

/** Another bird on the player's course, whose run is recorded. */
export interface Rival<C extends Course = SeededCourse> extends Run<C>, Appearance {
  readonly who: 'friend' | 'self';
  /** Who flew the run, in a relay. */
  readonly flyer?: Flyer;
}

/** Another bird whose flaps are still to come: a computer's, or a friend's over the network. */
export interface Companion extends Appearance {
  readonly flight: Flight;
  /** Advances the flight by one frame, in which `due` ticks fall. */
  advance(due: number): void;
}

export interface RaceTerms<C extends Course> {
  readonly course: C;
  /** The China-time day on which it began: a run that crosses midnight counts for that day and its week. */
  readonly day: number;
  /** Whether its score can be a record. */
  readonly isRanked: boolean;
  /** The record that it can beat, if there is one. */
  readonly best?: number;
  readonly rivals: readonly Rival<C>[];
  readonly company?: readonly Companion[];
  /** Where the player starts, in practice. */
  readonly from?: Checkpoint;
}

/** Any number of birds on one course, in real time. Each has its own source of flaps; the player's is the thumb. */
export class Race<C extends Course = SeededCourse> implements RaceTerms<C> {
  readonly course: C;
  readonly day: number;
  readonly isRanked: boolean;
  readonly best: number;
  readonly rivals: readonly Rival<C>[];
  readonly company: readonly Companion[];
  readonly player: Flight<C>;
  /** The rivals' flights in order, then the companions', and last the player's. */
  readonly flights: readonly Flight[];
  /** The flight that the view follows. */
  watched: Flight;
  hasStarted: boolean;
  /** Whether the last frame took the player's score past a rival's final score. */
  hasJustPassed = false;
  private clock = new TickClock();

  /** Taps are written to `flaps` and the flight reads them from there, so a replay cannot differ from live play. */
  constructor(
    { course, day, isRanked, best = 0, rivals, company = [], from }: RaceTerms<C>,
    private readonly flaps: number[] = [],
  ) {
    this.course = course;
    this.day = day;
    this.isRanked = isRanked;
    this.best = isRanked ? best : 0;
    this.rivals = rivals;
    this.company = company;
    this.player = new Flight(course, { flaps, isWhole: true });
    this.watched = this.player;
    if (from) this.player.startAt(from.tick, from.y);
    this.flights = [
      ...rivals.map((rival) => new Flight(course, rival)),
      ...company.map(({ flight }) => flight),
      this.player,
    ];
    this.hasStarted = flaps.length > 0;
  }

  /** How far the picture is between the last tick and the next, 0 to 1. */
  get fraction(): number {
    return Math.max(0, this.clock.fraction);
  }

  /** The rival with the score to beat: the best of the friends, or with none the player's own ghost. */
  get leader(): Rival<C> | undefined {
    const friends = this.rivals.filter(({ who }) => who === 'friend');
    const candidates = friends.length > 0 ? friends : this.rivals;
    return candidates.find(({ score }) => candidates.every((other) => other.score <= score));
  }

  /** How many birds have not crashed. */
  get flying(): number {
    return this.flights.reduce((count, { phase }) => (phase === 'flying' ? count + 1 : count), 0);
  }

  /** Once the player has crashed: 1, plus the birds that were still flying on that tick. */
  get playersRank(): number {
    const { tick } = this.player.progress;
    return 1 + this.flights.filter(({ phase, progress }) => phase === 'flying' || progress.tick > tick).length;
  }

  /** The first tap: time starts at it, and it is the first flap. */
  start(msSinceFrame: number): void {
    this.hasStarted = true;
    this.clock = new TickClock(msSinceFrame);
    this.tap(msSinceFrame);
  }

  /** Returns whether the tap is a flap: two in one tick are one. */
  tap(msSinceFrame: number): boolean {
    const tick = this.player.tick + this.clock.ticksUntil(msSinceFrame);
    if (this.player.phase !== 'flying' || tick <= (this.flaps[this.flaps.length - 1] ?? -1)) return false;
    this.flaps.push(tick);
    return true;
  }

  /** Plays the ticks that fall in a frame. Afterwards each flight's `happened` holds only this frame's events. */
  advance(ms: number): void {
    const due = this.hasStarted ? this.clock.advance(ms) : 0;
    const before = this.player.score;
    for (let index = 0; index < this.flights.length; index++) {
      const flight = this.flights[index] as Flight;
      const companion = index < this.rivals.length ? undefined : this.company[index - this.rivals.length];
      flight.happened = 0;
      if (companion) companion.advance(due);
      else for (let played = 0; played < due && !flight.isOutOfFlaps; played++) flight.step();
    }
    this.hasJustPassed = this.rivals.some(({ score }) => before <= score && score < this.player.score);
  }
}
