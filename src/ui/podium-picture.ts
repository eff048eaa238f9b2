import { type Brush, HEIGHT, MIDDLE } from './card-brush';
import { type CardBird, paintBadge, paintEmptySeat, paintTag } from './card-parts';
import { Colour } from './colours';

export interface PodiumPlace {
  readonly rank: number;
  /** With none, the place is there for the taking. */
  readonly bird?: CardBird;
  readonly colour: number;
  readonly name?: string;
  readonly caption: string;
}

const STEP_WIDTH = 156;
/** The winner stands in the middle. */
const STEP_XS = [MIDDLE, MIDDLE - STEP_WIDTH - 4, MIDDLE + STEP_WIDTH + 4];
const RANK_COLOURS = [Colour.gold, 0xdde2ea, 0xe8ac7c];

/** The first three of `places`, which is best first. Equal ranks stand equally high. */
export function paintPodium(brush: Brush, places: readonly PodiumPlace[]): void {
  const shown = places.slice(0, STEP_XS.length);
  const shift = shown.length === 2 ? STEP_WIDTH / 2 : 0;
  shown.forEach(({ rank, bird, colour, name, caption }, index) => {
    const x = (STEP_XS[index] as number) + shift;
    const top = 200 + 36 * rank;
    const radius = rank === 1 ? 62 : 52;
    const y = top - radius - (name ? 22 : 6);
    brush.box(Colour.ink, x - STEP_WIDTH / 2, top - 4, STEP_WIDTH, HEIGHT, 16);
    brush.box(RANK_COLOURS[rank - 1] ?? Colour.paper, x - STEP_WIDTH / 2 + 4, top, STEP_WIDTH - 8, HEIGHT, 12);
    if (bird) paintBadge(brush, bird, colour, x, y, x > MIDDLE ? -radius : radius);
    else paintEmptySeat(brush, x, y, radius);
    if (name) paintTag(brush, name, colour, 26, x, top - 6, STEP_WIDTH - 26);
    brush.write(caption, Colour.ink, rank === 1 ? 84 : 60, x, (top + HEIGHT) / 2 + 12, STEP_WIDTH - 26);
  });
}
