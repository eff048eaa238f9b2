import type { Course } from './course';
import { Dice } from './dice';
import { BIRD_START_Y, FIELD_WIDTH, GATE_PITCH, pixels } from './field';
import { Gate } from './gate';
import type { Mode, ModeRules } from './modes';
import type { Season } from './seasons';
import { currentRules, type Rules } from './versions';

/** Seeds are the whole numbers below this. A daily course's seed is its day number. */
export const SEED_LIMIT = 1 << 30;
/** The first gate comes into view 2.2 s after the first tap. */
const OPENING_TICKS = 132;
/** Some 40 s of course. Asking for a gate before these lays the course out again from its start. */
const GATES_KEPT = 32;

/** The endless course that a mode makes from a seed. It lays gates out as they are asked for, and allocates nothing. */
export class SeededCourse implements Course {
  readonly seasons: readonly Season[];
  readonly hasPerfects: boolean;
  readonly pieces = [];
  readonly length = Infinity;
  private readonly modeRules: ModeRules;
  /** Gate `n` is at `n % GATES_KEPT`. */
  private readonly ring = Array.from({ length: GATES_KEPT }, () => new Gate());
  private laidOut = 0;
  private dice: Dice;

  constructor(
    readonly mode: Mode,
    readonly seed: number,
    readonly rules: Rules = currentRules(),
  ) {
    this.modeRules = rules.modes[mode];
    this.seasons = this.modeRules.seasons;
    this.hasPerfects = this.seasons.length > 0;
    this.dice = new Dice(seed, this.modeRules.stream);
  }

  gate(index: number): Gate {
    if (index < this.laidOut - GATES_KEPT) {
      this.laidOut = 0;
      this.dice = new Dice(this.seed, this.modeRules.stream);
    }
    while (this.laidOut <= index) this.layOutNext();
    return this.ring[index % GATES_KEPT] as Gate;
  }

  speedAfter(gatesPassed: number): number {
    return this.rules.scrollSpeed + this.modeRules.haste(gatesPassed);
  }

  private layOutNext(): void {
    const index = this.laidOut;
    const previous = index > 0 ? this.gate(index - 1) : undefined;
    const gate = this.ring[index % GATES_KEPT] as Gate;
    const x = previous ? previous.x + GATE_PITCH : pixels(FIELD_WIDTH) + this.rules.scrollSpeed * OPENING_TICKS;
    gate.reset(index, x);
    this.modeRules.layOut(gate, previous ? previous.restY : BIRD_START_Y, this.dice);
    this.laidOut++;
  }
}
