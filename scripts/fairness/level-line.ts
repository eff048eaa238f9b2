// Where a model player means to fly on a listed course, from what is on the screen.
import { clamp, distance } from '../../src/rules/arithmetic';
import { BIRD_START_Y, BIRD_X, FIELD_WIDTH, GROUND_Y, HITBOX_HALF, pixels } from '../../src/rules/field';
import { Happened } from '../../src/rules/happened';
import { HALF_A_HOP } from './corridor';
import type { Moment, TrialBird } from './trial-bird';

const HEIGHT_STEP = pixels(4);
const HEIGHTS = Array.from({ length: (GROUND_Y - HITBOX_HALF) / HEIGHT_STEP }, (_, step) => step * HEIGHT_STEP);
/** A player keeps this far from danger where there is room, and takes a tighter opening only if there is no other. */
const BERTH = pixels(175);
const ROOMY = pixels(200);
/** Hops that are centred this far above a drum or a crane come down on it. */
const ABOVE_A_SEAT = { drum: pixels(50), crane: pixels(10) } as const;

type Opening = [top: number, bottom: number];

/** Ticks in a row in which something must be got past, or landed on. */
interface Stretch {
  readonly first: number;
  last: number;
  readonly seatY: number | undefined;
}

const kills = ({ highest, lowest, near }: Moment, y: number): boolean =>
  y < highest ||
  y > lowest ||
  near.some(({ piece, ahead, meet }) => meet(piece, ahead, { y, speed: 0, half: HITBOX_HALF }) === Happened.crashed);

function seatIn({ near }: Moment): number | undefined {
  for (const { piece, ahead } of near)
    if ((piece.kind === 'drum' || piece.kind === 'crane') && ahead < pixels(100))
      return piece.y - ABOVE_A_SEAT[piece.kind];
  return undefined;
}

function stretchesOf(moments: readonly Moment[]): Stretch[] {
  const stretches: Stretch[] = [];
  moments.forEach((moment, tick) => {
    const seatY = seatIn(moment);
    if (seatY === undefined && !HEIGHTS.some((y) => kills(moment, y))) return;
    const open = stretches.at(-1);
    if (open?.last === tick - 1 && open.seatY === seatY) open.last = tick;
    else stretches.push({ first: tick, last: tick, seatY });
  });
  return stretches;
}

function openingsIn(moments: readonly Moment[], { first, last, seatY }: Stretch): Opening[] {
  if (seatY !== undefined) return [[seatY, seatY]];
  const during = moments.slice(first, last + 1);
  const openings: Opening[] = [];
  for (const y of HEIGHTS) {
    if (during.some((moment) => kills(moment, y))) continue;
    const open = openings.at(-1);
    if (open?.[1] === y - HEIGHT_STEP) open[1] = y;
    else openings.push([y, y]);
  }
  const enough = Math.min(ROOMY, Math.max(...openings.map(([top, bottom]) => bottom - top)));
  return openings.filter(([top, bottom]) => bottom - top >= enough);
}

const aimIn = ([top, bottom]: Opening, from: number): number =>
  bottom - top < 2 * BERTH ? (top + bottom) / 2 : clamp(from, top + BERTH, bottom - BERTH);

/** For each tick, the height at which to flap: through the opening ahead that is least out of the way to the one after. */
export function flapLineOf({ moments, course }: TrialBird): number[] {
  const sightTicks = (pixels(FIELD_WIDTH) - BIRD_X) / course.rules.scrollSpeed;
  const stretches = stretchesOf(moments).map((stretch) => ({ ...stretch, openings: openingsIn(moments, stretch) }));
  const line: number[] = [];
  let aim = BIRD_START_Y;
  const holdUntil = (tick: number): void => {
    while (line.length <= tick) line.push(aim + HALF_A_HOP);
  };
  stretches.forEach(({ first, last, openings }, index) => {
    holdUntil(first - sightTicks);
    const next = stretches[index + 1];
    const onward = (y: number): number =>
      next && next.first - first < sightTicks
        ? Math.min(...next.openings.map((opening) => distance(y, aimIn(opening, y))))
        : 0;
    const detour = (y: number): number => distance(aim, y) + onward(y);
    aim = openings.map((opening) => aimIn(opening, aim)).sort((a, b) => detour(a) - detour(b))[0] ?? aim;
    holdUntil(last);
  });
  holdUntil(moments.length);
  return line;
}
