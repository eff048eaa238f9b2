const WORD_BITS = 15;
const WORD = (1 << WORD_BITS) - 1;
const ROUNDS = 10;

const rotate = (word: number, by: number): number => ((word << by) | (word >> (WORD_BITS - by))) & WORD;

/**
 * Seeded random numbers: a counter, scrambled by add-rotate-xor rounds keyed with the seed.
 * The words have 15 bits so that no value leaves the engine's small integers.
 */
export class Dice {
  private counter: number;

  /** Each `stream` (0 to 15) gives other rolls for the same seed. */
  constructor(
    private readonly seed: number,
    stream: number,
  ) {
    this.counter = stream << 26;
  }

  /** A whole number from 0 to `sides` - 1, for up to 32,768 sides. */
  roll(sides: number): number {
    let left = (this.counter >> WORD_BITS) & WORD;
    let right = this.counter & WORD;
    this.counter++;
    for (let round = 0; round < ROUNDS; round++) {
      const key = (round & 1 ? this.seed >> WORD_BITS : this.seed) + round * 0x2b5;
      left = ((rotate(left, 8) + right) ^ key) & WORD;
      right = rotate(right, 2) ^ left;
    }
    return (left * sides) >> WORD_BITS;
  }

  /** -1 or 1. */
  sign(): number {
    return this.roll(2) * 2 - 1;
  }
}
