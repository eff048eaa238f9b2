import { type Brush, HEADING_HEIGHT, HEIGHT } from '../ui/card-brush';
import { Colour } from '../ui/colours';
import type { Translate } from '../ui/words';
import type { StandingsRow } from './standings';

/** The rows share the whole card, so the fewer the birds, the larger they are. The sender's row is gold. */
export function paintStandings(brush: Brush, t: Translate, standings: readonly StandingsRow[]): void {
  brush.page(t('relayHeading'));
  const pitch = (HEIGHT - HEADING_HEIGHT) / standings.length;
  const size = Math.min(50, Math.floor(pitch * 0.68));
  standings.forEach(({ rank, bird, name, score, isMine }, row) => {
    const top = HEADING_HEIGHT + row * pitch;
    const y = top + pitch / 2;
    if (isMine || row % 2) brush.band(isMine ? Colour.gold : Colour.shadedPaper, top, pitch);
    if (rank === 1) brush.pill(Colour.vermilion, size * 0.62, 38, y);
    brush.write(String(rank), rank === 1 ? Colour.paper : Colour.ink, size, 38, y + 2, 50);
    brush.stamp(`bird/${bird}/1`, 68 + size, y, size / 60);
    const left = 78 + 2 * size;
    brush.write(name, Colour.ink, size, left, y + 2, 388 - left, 'left');
    brush.write(score, Colour.ink, size * 1.2, 484, y + 2, 86, 'right');
  });
}
