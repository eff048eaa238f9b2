import type { RoomProbe } from './checks/room';
import type { Guest } from './guest';
import type { Outcome } from './outcome';
import type { Words } from './page';
import type { Panel } from './panel';
import type { Person } from './person';

export interface Bench {
  readonly guest: Guest;
  readonly panel: Panel;
  readonly person: Person;
  readonly room: RoomProbe;
}

export interface Check {
  readonly id: string;
  readonly name: Words;
  /** `game`: the game has the screen. `host`: the check has it. `person`: it waits for them, with no time limit. */
  readonly needs: 'game' | 'host' | 'person';
  /** One that throws has failed. */
  run(bench: Bench): Outcome | Promise<Outcome>;
}
