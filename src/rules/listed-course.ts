import type { Course } from './course';
import { BIRD_X, GATE_WIDTH, pixels } from './field';
import { Gate } from './gate';
import type { Piece } from './pieces';
import type { Season, SeasonName } from './seasons';
import { currentRules, type Rules } from './versions';

/** `Flight.touched` has one bit for each piece, and must stay a small integer. */
export const MOST_PIECES = 30;
/** Pieces stand on a grid, between these lines. The first leaves two seconds to get ready, and the last is at 50 s. */
export const GRID = {
  stepX: pixels(25),
  stepY: pixels(16),
  leastX: pixels(900),
  mostX: pixels(16_000),
  leastY: pixels(192),
  mostY: pixels(976),
} as const;
/** Between the middles of two gates. Closer ones could be neither flown nor drawn. */
export const LEAST_GATE_SPACING = pixels(350);
/** From the last piece to the finish. */
const RUN_OUT = pixels(450);

export const LISTED_PLACES = ['spring', 'summer', 'autumn', 'winter'] as const satisfies readonly SeasonName[];
export type ListedPlace = (typeof LISTED_PLACES)[number];

export type LightName =
  | 'dawn'
  | 'noon'
  | 'highSky'
  | 'afternoon'
  | 'mist'
  | 'overcast'
  | 'storm'
  | 'sunset'
  | 'lanternNight'
  | 'fullMoon'
  | 'homecoming';

/** How a level is shown. The rules never read it, and no link holds it. */
export interface Staging {
  /** With none, it has its season's own. */
  readonly light?: LightName | undefined;
  /** Whether a nest stands at the finish, in place of the arch. */
  readonly endsAtHome?: boolean;
}

/** Whether pieces keep to the limits above. Nothing else makes a `ListedCourse`. */
export function arePiecesSound(pieces: readonly Piece[], rules: Rules = currentRules()): boolean {
  const gateXs = pieces
    .filter(({ kind }) => rules.pieces[kind].gate)
    .map(({ x }) => x)
    .sort((a, b) => a - b);
  return (
    pieces.length <= MOST_PIECES &&
    pieces.every(({ x, y }) => x >= GRID.leastX && x <= GRID.mostX && y >= GRID.leastY && y <= GRID.mostY) &&
    gateXs.every((x, index) => x - (gateXs[index - 1] ?? -Infinity) >= LEAST_GATE_SPACING)
  );
}

/** A course that is given piece by piece, and ends a little after its last: a level, or a player's own. */
export class ListedCourse implements Course {
  readonly seasons: readonly Season[] = [];
  readonly pieces: readonly Piece[];
  readonly length: number;
  private readonly gates: Gate[] = [];

  /** Neither `place` nor `hasPerfects`, which marks the heart of each gate, changes a flight or its score. */
  constructor(
    readonly place: ListedPlace,
    pieces: readonly Piece[],
    readonly rules: Rules = currentRules(),
    readonly hasPerfects = false,
    readonly staging: Staging = {},
  ) {
    // An old engine's sort is not stable, and the order of pieces at one x can matter.
    this.pieces = [...pieces].sort((a, b) => a.x - b.x || pieces.indexOf(a) - pieces.indexOf(b));
    let end: number = GRID.leastX;
    for (const { kind, x, y, size } of this.pieces) {
      const { gate, reach } = rules.pieces[kind];
      if (x + reach(size) > end) end = x + reach(size);
      if (!gate) continue;
      const shape = { restY: y, gap: gate.gaps[size], slide: gate.slide };
      this.gates.push(Object.assign(new Gate(), shape, { index: this.gates.length, x: x - (GATE_WIDTH >> 1) }));
    }
    this.length = end + RUN_OUT - BIRD_X;
  }

  gate(index: number): Gate | undefined {
    return this.gates[index];
  }

  speedAfter(): number {
    return this.rules.scrollSpeed;
  }
}

/** A listed course has a finish. The only other kind, a seeded course, is endless. */
export const hasFinish = (course: Course): course is ListedCourse => course instanceof ListedCourse;
