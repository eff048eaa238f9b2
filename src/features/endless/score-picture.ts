import { medalsEarned } from '../../rules/medals';
import type { Run } from '../../rules/run';
import { type Brush, frameOf } from '../../ui/card-brush';
import { Colour } from '../../ui/colours';
import type { FrameName } from '../../ui/frames';

/** The strip that holds the medal and the score. */
const STRIP_X = 266;
const STRIP_Y = 268;
const STRIP_RADIUS = 66;
const WIDEST = 240;
const SPACING = 8;

export function paintScore(brush: Brush, { course: { mode }, score }: Run): void {
  brush.packagedPicture();
  const medal = medalsEarned(mode, score);
  const digits = [...String(score)].map((digit): FrameName => `digit/${digit as '0'}`);
  const names: FrameName[] = medal > 0 ? [`medal/${medal as 1}`, ...digits] : digits;
  const width = names.reduce((sum, name) => sum + frameOf(name)[6] + SPACING, -SPACING);
  const scale = Math.min(1, WIDEST / width);
  brush.pen.translate(STRIP_X, STRIP_Y);
  brush.pen.scale(scale, scale);
  const start = -Math.max(1, width / 2 - 44);
  const length = Math.max(1, width / 2 - 36) - start;
  brush.pill(Colour.paper, STRIP_RADIUS + 8, start, 0, length);
  brush.pill(Colour.vermilion, STRIP_RADIUS, start, 0, length);
  let left = -width / 2;
  for (const name of names) {
    const advance = frameOf(name)[6];
    brush.stamp(name, left + advance / 2, 0);
    left += advance + SPACING;
  }
}
