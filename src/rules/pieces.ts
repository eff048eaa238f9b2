// What a listed course is made of: one row for each kind of piece, with its rule and its look.
import { clamp, distance, quotient, wave } from './arithmetic';
import { GROUND_Y, HITBOX_HALF, pixels, pixelsPerSecond, pixelsPerSecondSquared } from './field';
import { Happened } from './happened';

/** A piece is at (x, y) when the bird meets it. Each kind comes in three sizes, and 0 is the gentlest. */
export interface Piece {
  readonly kind: PieceKind;
  readonly x: number;
  readonly y: number;
  readonly size: 0 | 1 | 2;
}

/** What a piece may know of a bird, and do to it. `half` is half its hitbox where that can kill. */
export interface Body {
  y: number;
  speed: number;
  readonly half: number;
}

/** In each function, `ahead` is how far the piece's x is in front of the bird. */
export interface PieceRule {
  /** How far to either side of its x, and for a crane how far beyond it, a bird can meet it. */
  reach(size: number): number;
  /** How far it has moved from its (x, y). */
  dx?(piece: Piece, ahead: number): number;
  dy?(piece: Piece, ahead: number): number;
  /** Returns `Happened` bits. A gate has none of this: it becomes one of the course's `Gate`s. */
  meet?(piece: Piece, ahead: number, bird: Body): number;
  readonly gate?: { readonly gaps: readonly number[]; readonly slide: number };
  /** The rules never read this. A cord runs to the sky, the ground or both, and `sizes` scale the frame across and down. */
  readonly look: {
    readonly frame: string;
    /** Whether it points the way that it is moving. */
    readonly turns?: boolean;
    /** Whether it is so broad that it goes behind the bamboo and the other pieces. */
    readonly isBehind?: boolean;
    /** How many times it is drawn side by side, at each size. */
    readonly lanes?: readonly number[];
    readonly cord?: {
      readonly frame: string;
      /** Whether the frame is repeated along it, and not stretched. Only for a piece that stays still. */
      readonly isTiled?: boolean;
      readonly to: 'sky' | 'ground' | 'both';
      readonly width: number;
      readonly from: number;
    };
    readonly sizes?: readonly (readonly [across: number, down: number])[];
  };
}

const bySize = (...lengths: number[]): ((size: number) => number) => {
  const inUnits = lengths.map(pixels);
  return (size) => inUnits[size] as number;
};
/** A wave of `length` along the course, that passes through 0 where the bird meets the piece. */
const swing = (ahead: number, length: number, amplitude: number): number =>
  wave(quotient(ahead, length >> 10), amplitude);
/** How far a point is outside the bird's hitbox, in one direction. */
const outside = (offset: number, half: number): number => clamp(distance(offset, 0) - half, 0, pixels(60));

function crashIfRound(across: number, down: number, radius: number, { half }: Body): number {
  const x = outside(across, half) >> 4;
  const y = outside(down, half) >> 4;
  return x * x + y * y < (radius >> 4) * (radius >> 4) ? Happened.crashed : 0;
}

const GAPS = [400, 330, 270].map(pixels);
const LANTERN_SWING = bySize(50, 110, 160);
const lanternX = ({ size }: Piece, ahead: number): number => swing(ahead, pixels(800), LANTERN_SWING(size));
const KITE_SOAR = bySize(50, 120, 190);
const kiteY = ({ size }: Piece, ahead: number): number => swing(ahead, pixels(900), KITE_SOAR(size));
/** A carp leaves the water this far before the bird, and is at the top of its leap as they meet. */
const CARP_LEAP = bySize(480, 380, 290);
const UNDER_WATER = GROUND_Y + pixels(150);
function carpY({ y, size }: Piece, ahead: number): number {
  const share = clamp(quotient(ahead, CARP_LEAP(size) >> 6), -64, 64);
  return ((UNDER_WATER - y) >> 6) * ((share * share) >> 6);
}
const MOON_OPENING = bySize(175, 140, 115);
const MOON_WALL_HALF = pixels(26);
const UPDRAFT_HALF = bySize(110, 190, 280);
const UPDRAFT_LIFT = pixelsPerSecondSquared(5600);
const UPDRAFT_SPEED = pixelsPerSecond(560);
const DRUM_SPEEDS = [1150, 1400, 1650].map(pixelsPerSecond);
const CRANE_RIDE = bySize(700, 1100, 1600);
const craneY = ({ size }: Piece, ahead: number): number =>
  ahead < -CRANE_RIDE(size) ? ahead + CRANE_RIDE(size) : swing(ahead, pixels(700), pixels(8));

// biome-ignore format: a table. A link names a kind by its index here, so new ones go at the end.
export const PIECES = {
  gate:    { reach: bySize(70, 70, 70), gate: { gaps: GAPS, slide: 0 }, look: { frame: 'piece/gate' } },
  slider:  { reach: bySize(70, 70, 70), gate: { gaps: GAPS, slide: pixels(72) }, look: { frame: 'piece/slider' } },
  feather: {
    reach: bySize(52, 52, 52),
    meet: ({ y }, _, bird) => (distance(y, bird.y) <= pixels(52) ? Happened.feather : 0),
    look: { frame: 'piece/feather' },
  },
  lantern: {
    reach: bySize(260, 260, 260),
    dx: lanternX,
    meet: (piece, ahead, bird) => crashIfRound(ahead + lanternX(piece, ahead), piece.y - bird.y, pixels(50), bird),
    look: { frame: 'piece/lantern', cord: { frame: 'piece/string', to: 'sky', width: 4, from: 50 } },
  },
  kite: {
    reach: bySize(110, 110, 110),
    dy: kiteY,
    meet: (piece, ahead, { y, half }) => outside(ahead, half) + outside(piece.y + kiteY(piece, ahead) - y, half) < pixels(60) ? Happened.crashed : 0,
    look: { frame: 'piece/kite', cord: { frame: 'piece/string', to: 'ground', width: 3, from: 50 } },
  },
  carp: {
    reach: bySize(90, 90, 90),
    dy: carpY,
    meet: (piece, ahead, bird) => crashIfRound(ahead, piece.y + carpY(piece, ahead) - bird.y, pixels(38), bird),
    look: { frame: 'piece/carp', turns: true },
  },
  moon: {
    reach: bySize(70, 70, 70),
    meet: ({ y, size }, ahead, bird) => distance(ahead, 0) < MOON_WALL_HALF + bird.half && distance(y, bird.y) + bird.half > MOON_OPENING(size) ? Happened.crashed : 0,
    look: { frame: 'piece/moon', isBehind: true, cord: { frame: 'piece/wall', isTiled: true, to: 'both', width: 72, from: 175 }, sizes: [[1, 1], [0.8, 0.8], [115 / 175, 115 / 175]] },
  },
  updraft: {
    reach: UPDRAFT_HALF,
    meet({ y }, _, bird) {
      if (bird.y < y) return 0;
      // Falling is braked at once, so that a bird which comes in low is caught.
      if (bird.speed > 0) bird.speed -= bird.speed >> 3;
      if (bird.speed > -UPDRAFT_SPEED) bird.speed -= UPDRAFT_LIFT;
      return Happened.lifted;
    },
    look: { frame: 'piece/cloud', isBehind: true, lanes: [1, 2, 3], cord: { frame: 'piece/draft', isTiled: true, to: 'ground', width: 220, from: 0 }, sizes: [[1, 1], [380 / 440, 1], [560 / 660, 1]] },
  },
  drum: {
    reach: bySize(100, 100, 100),
    meet({ y, size }, _, bird) {
      if (bird.speed < 0 || bird.y + HITBOX_HALF < y - pixels(40) || bird.y - HITBOX_HALF > y + pixels(40)) return 0;
      bird.speed = -(DRUM_SPEEDS[size] as number);
      return Happened.bounced;
    },
    look: { frame: 'piece/drum', cord: { frame: 'piece/stand', to: 'ground', width: 90, from: 30 } },
  },
  crane: {
    reach: CRANE_RIDE,
    // It waits at its x, keeps pace with the bird for the length of its ride, and then climbs away.
    dx: ({ size }, ahead) => clamp(0 - ahead, 0, CRANE_RIDE(size)),
    dy: craneY,
    meet(piece, ahead, bird) {
      const seat = piece.y + craneY(piece, ahead) - HITBOX_HALF;
      if (ahead > pixels(70) || bird.speed < 0 || bird.y < seat - pixels(2) || bird.y > seat + pixels(45)) return 0;
      bird.y = seat;
      bird.speed = 0;
      return Happened.perched;
    },
    look: { frame: 'piece/crane' },
  },
} as const satisfies Record<PieceKind, PieceRule>;

export type PieceKind =
  'gate' | 'slider' | 'feather' | 'lantern' | 'kite' | 'carp' | 'moon' | 'updraft' | 'drum' | 'crane';

export const PIECE_KINDS = Object.keys(PIECES) as PieceKind[];
