import type { RoomProbe } from './checks/room';
import type { FencedGame } from './fenced-game';
import type { Outcome } from './outcome';
import type { Words } from './page';
import type { Panel } from './panel';
import type { Person } from './person';

export interface CheckContext {
  readonly game: FencedGame;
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
  run(context: CheckContext): Outcome | Promise<Outcome>;
}
