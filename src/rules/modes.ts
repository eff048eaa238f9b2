import { clamp } from './arithmetic';
import type { Dice } from './dice';
import { HIGHEST_GAP_Y, LOWEST_GAP_Y, pixels, UNITS_PER_PIXEL } from './field';
import type { Gate } from './gate';
import { FULL_STRENGTH, GATES_PER_SEASON, type Season, seasonOf, yearOf } from './seasons';

export const MODES = ['classic', 'seasons', 'daily'] as const;
export type Mode = (typeof MODES)[number];

/** How one mode makes a course from a seed. */
export interface ModeRules {
  /** Keeps modes from sharing a course when they share a seed. */
  readonly stream: number;
  /** Empty for a mode without them. */
  readonly seasons: readonly Season[];
  layOut(gate: Gate, previousY: number, dice: Dice): void;
  /** What is added to the scroll speed. */
  haste(gatesPassed: number): number;
}

/** A gap centre, in whole pixels, no further than `reach` from the last. */
function wander(previousY: number, reach: number, dice: Dice): number {
  const from = previousY - (previousY % UNITS_PER_PIXEL);
  const highest = clamp(from - reach, HIGHEST_GAP_Y, LOWEST_GAP_Y);
  const lowest = clamp(from + reach, HIGHEST_GAP_Y, LOWEST_GAP_Y);
  return highest + pixels(dice.roll((lowest - highest) / UNITS_PER_PIXEL + 1));
}

/** `reach` is the most that one gap's centre differs from the last, so that it can be reached. */
export const classic = ({ gap, reach }: { gap: number; reach: number }): ModeRules => ({
  stream: 0,
  seasons: [],
  layOut(gate: Gate, previousY: number, dice: Dice): void {
    gate.gap = gap;
    gate.restY = wander(previousY, reach, dice);
  },
  haste: (): number => 0,
});

/** A journey (Four Seasons, or the daily course) speeds up from the first of these gates, and gets no harder after the second. */
const FIRST_HASTY_GATE = 40;
export const HARDEST_GATE = 160;

const FIRST_GAP = pixels(365);
const LAST_GAP = pixels(275);
const NARROWING_PER_GATE = pixels(2);
const JOURNEY_REACH = pixels(190);
/** A season's first gate has this strength, and each later gate one more. */
const GENTLE_STRENGTH = FULL_STRENGTH - GATES_PER_SEASON + 1;
const GUEST_STRENGTH_PER_YEAR = 4;
const MOST_GUEST_STRENGTH = 12;
/** Half a pixel a second more for each gate after the first year: 372.5 px/s at the cap. */
const SPEED_PER_GATE = 4;
const FEATHER_OFFSET = pixels(135);

export const journey = ({ stream, seasons }: Pick<ModeRules, 'stream' | 'seasons'>): ModeRules => ({
  stream,
  seasons,
  layOut(gate: Gate, previousY: number, dice: Dice): void {
    const { index } = gate;
    gate.gap = FIRST_GAP - clamp(index * NARROWING_PER_GATE, 0, FIRST_GAP - LAST_GAP);
    gate.restY = wander(previousY, JOURNEY_REACH, dice);

    const year = yearOf(seasons, index);
    if (year > 0) {
      const guest = seasonOf(seasons, index, 1 + ((year - 1) % (seasons.length - 1)));
      guest.shape(gate, clamp(year * GUEST_STRENGTH_PER_YEAR, 0, MOST_GUEST_STRENGTH), dice);
    }
    seasonOf(seasons, index).shape(gate, GENTLE_STRENGTH + (index % GATES_PER_SEASON), dice);

    gate.restY = clamp(gate.restY, previousY - JOURNEY_REACH, previousY + JOURNEY_REACH);
    gate.restY = clamp(gate.restY, HIGHEST_GAP_Y + gate.slide, LOWEST_GAP_Y - gate.slide);
    if (dice.roll(5) < 2) gate.featherY = ((previousY + gate.restY) >> 1) + dice.sign() * FEATHER_OFFSET;
  },
  haste: (gatesPassed: number): number =>
    (clamp(gatesPassed, FIRST_HASTY_GATE, HARDEST_GATE) - FIRST_HASTY_GATE) * SPEED_PER_GATE,
});
