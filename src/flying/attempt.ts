import type { Container } from '../../adapter';
import type { Route } from '../navigation/route';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import type { Save } from '../save/save';

/** Something that a way to play shows in flight. Its origin is its middle. */
export interface FlightNote extends Container {
  update?(ms: number): void;
}

/** A race that the player flies, and what comes of it. Each way to play makes its own. */
export interface Attempt {
  readonly race: Race<Course>;
  /** The save with the race counted in as far as it has gone. Absent if the race counts for nothing. */
  countedInto?(save: Save): Save;
  /** A line to show in flight, for so many birds still flying. */
  status?(flying: number): string;
  /** Makes what is shown on the river bank in flight. */
  note?(): FlightNote;
  /** Counts the race, which is over or given up, and returns the route of its result. */
  count(): Route;
  /** Goes where a player who gives up expects to be. */
  leave(): void;
}
