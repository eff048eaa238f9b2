// The computer birds.
import type { Companion } from '../../race/race';
import { Dice } from '../../rules/dice';
import { BIRD_START_Y, BIRD_X, GATE_WIDTH, HITBOX_HALF, pixels } from '../../rules/field';
import { Flight } from '../../rules/flight';
import type { Gate } from '../../rules/gate';
import type { SeededCourse } from '../../rules/seeded-course';
import { BIRDS, type BirdName } from '../../save/unlocks';

export const FLOCK_SIZE = 29;
/** A random stream that no course generator uses. */
const DICE_STREAM = 15;
/** Two rolls of this many sides make one bird's seed. */
const DICE_SIDES = 1 << 15;
/** How many ticks early or late the clumsiest and the deftest may flap, in tenths. */
const CLUMSIEST = 95;
const DEFTEST = 30;
/** A bird's timing error grows by a tenth of a tick every this many gates, so that every race ends. */
const GATES_TO_TIRE = 2;
/** A bird flaps this far below the middle of a gap, so that it peaks as far above the middle. */
const HALF_A_HOP = pixels(61);
/** No thumb taps more than seven times a second. */
const FEWEST_TICKS_BETWEEN_FLAPS = 9;

/** Flies like a person: it aims to flap on sinking to a line in the gap ahead, and is randomly early or late. */
class ComputerBird implements Companion {
  readonly flight: Flight;
  private readonly flaps = [0];
  /** The index of the gate aimed for, and the distance at which the bird has cleared it. */
  private gateIndex = -1;
  private gateClearedAt = -1;
  private line = 0;
  /** Ticks by which the next flap will be early. */
  private ticksEarly = 0;

  constructor(
    course: SeededCourse,
    readonly bird: BirdName,
    private readonly clumsiness: number,
    private readonly dice: Dice,
  ) {
    this.flight = new Flight(course, { flaps: this.flaps, isWhole: true });
  }

  advance(due: number): void {
    const { flight } = this;
    for (let played = 0; played < due && flight.phase !== 'landed'; played++) {
      if (flight.phase === 'flying') this.steer();
      flight.step();
    }
  }

  private steer(): void {
    const { flight, dice } = this;
    if (this.gateIndex < 0 || flight.progress.distance > this.gateClearedAt) {
      const gate = flight.course.gate(++this.gateIndex) as Gate;
      this.gateClearedAt = gate.x + GATE_WIDTH + HITBOX_HALF - BIRD_X;
      this.line = gate.restY + HALF_A_HOP;
    }
    if (flight.tick - flight.lastFlapTick < FEWEST_TICKS_BETWEEN_FLAPS) return;
    if (flight.y + (flight.speed > 0 ? flight.speed * this.ticksEarly : 0) < this.line) return;
    this.flaps.push(flight.tick);
    // The difference of two rolls is usually small, and now and then large.
    const spread = this.clumsiness + ((this.gateIndex / GATES_TO_TIRE) | 0);
    this.ticksEarly = ((dice.roll(spread) - dice.roll(spread)) / 10) | 0;
  }
}

/** Birds of every skill, and of every kind but the player's, spread over the air about the start. */
export function gatherFlock(course: SeededCourse, playersBird: BirdName): Companion[] {
  const dice = new Dice(course.seed, DICE_STREAM);
  const kinds = BIRDS.filter(({ name }) => name !== playersBird);
  return Array.from({ length: FLOCK_SIZE }, (_, index) => {
    // The strides 12 and 11 are coprime to the flock's size, so each shuffles the birds: one by skill, one by height.
    const skill = ((index * 12) % FLOCK_SIZE) / (FLOCK_SIZE - 1);
    const clumsiness = Math.round(CLUMSIEST + (DEFTEST - CLUMSIEST) * skill);
    // With shared dice, who got which roll would depend on how many ticks fall in a frame.
    const ownDice = new Dice(dice.roll(DICE_SIDES) * DICE_SIDES + dice.roll(DICE_SIDES), DICE_STREAM);
    const bird = new ComputerBird(course, (kinds[index % kinds.length] ?? BIRDS[0]).name, clumsiness, ownDice);
    // Seven birds start behind the player and the rest ahead, leaving a gap round the player's bird.
    bird.flight.progress.distance = pixels(index < 7 ? -190 + 17 * index : 18 * index - 30);
    bird.flight.y = BIRD_START_Y + pixels(((index * 11) % FLOCK_SIZE) * 12 - 150);
    return bird;
  });
}
