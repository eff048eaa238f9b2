import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import type { Save } from '../save/save';

/** A race that the player flies, and what comes of it. Each way to play makes its own. */
export interface Attempt {
  readonly race: Race<Course>;
  /** The save with the race counted in as far as it has gone, if it counts for anything. */
  countedInto?(save: Save): Save;
  /** A line to show in flight, for so many birds still flying. */
  status?(flying: number): string;
  /** Counts the race, which is over or given up, and returns what shows its result. */
  count(): () => void;
  /** Comes between the count and the showing, for work that can be done ahead. */
  prepare?(): void;
  /** Goes where a player who gives up expects to be. */
  leave(): void;
}
