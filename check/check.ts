import type { RoomProbe } from './checks/room';
import type { Guest } from './guest';
import type { Panel } from './panel';
import type { Person } from './person';

/** The check has no glyphs in the atlas, so it says everything in both languages, in the system's font. */
export type Words = readonly [chinese: string, english: string];

export interface Outcome {
  readonly verdict: 'pass' | 'fail' | 'skip';
  /** Figures for the report. Never anything about the person. */
  readonly detail: string;
}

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

export const judge = (hasPassed: boolean, detail = ''): Outcome => ({ verdict: hasPassed ? 'pass' : 'fail', detail });
export const skip = (detail: string): Outcome => ({ verdict: 'skip', detail });
