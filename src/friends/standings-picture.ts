// A challenge on a card, over a landscape that is already painted.
import { type Brush, MIDDLE, WIDTH } from '../ui/card-brush';
import { paintBadge, paintHeading, paintNumber, paintPanel, paintRays, paintTag } from '../ui/card-parts';
import { Colour } from '../ui/colours';
import type { Translate } from '../ui/words';
import type { Challenge } from './relay-card';
import type { StandingsRow } from './standings';

/** More rows than this could not be read in a chat. */
const MOST_ROWS = 4;

/** The leaders, with the sender in the last row if they are not among them. */
function leadersAndMine(standings: readonly StandingsRow[], count: number): StandingsRow[] {
  const later = standings.slice(count).filter(({ isMine }) => isMine);
  return [...standings.slice(0, count - later.length), ...later];
}

/** The sender is on the left, as in the title's score. */
function paintDuel(brush: Brush, { mine, rival }: Challenge): void {
  const isDraw = mine.rank === rival.rank;
  if (!isDraw) paintRays(brush, mine.rank === 1 ? 125 : WIDTH - 125, 262, 0.3);
  for (const row of [mine, rival]) {
    const [x, facing] = row === mine ? [125, 1] : [WIDTH - 125, -1];
    const hasWon = row.rank === 1 && !isDraw;
    paintNumber(brush, Number(row.score), x, 140, row.rank === 1 ? 1.2 : 0.9, 190);
    paintBadge(brush, `bird/${row.bird}/1`, row.colour, x, 278, facing * (hasWon ? 74 : 62));
    paintTag(brush, row.name, row.colour, 32, x, 362, 196);
  }
  for (const y of [122, 160]) {
    brush.pill(Colour.ink, 13, MIDDLE, y);
    brush.pill(Colour.paper, 8, MIDDLE, y);
  }
}

/** Rows on a panel, from `top` down. The sender's is gold. */
function paintRows(brush: Brush, rows: readonly StandingsRow[], top: number, pitch: number): void {
  const size = Math.round(Math.min(38, pitch * 0.56));
  paintPanel(brush, 26, top, WIDTH - 52, pitch * rows.length + 16);
  rows.forEach(({ rank, bird, name, colour, score, isMine }, index) => {
    const y = top + 8 + (index + 0.5) * pitch;
    const scoreWidth = brush.fit(score, Math.round(size * 1.15), 130);
    if (isMine) brush.box(Colour.gold, 34, y - pitch / 2, WIDTH - 68, pitch, 12);
    brush.write(String(rank), rank === 1 ? Colour.vermilion : Colour.ink, size + 6, 62, y + 2, 44);
    paintBadge(brush, `bird/${bird}/1`, colour, 120, y, Math.min(34, pitch * 0.46));
    brush.write(name, Colour.ink, size, 164, y + 2, 276 - scoreWidth, 'left');
    brush.write(score, Colour.ink, Math.round(size * 1.15), 454, y + 2, 130, 'right');
  });
}

/** A challenge on an endless course: two birds face to face, or a table of more. */
export function paintChallenge(brush: Brush, t: Translate, challenge: Challenge): void {
  const { standings } = challenge;
  const rows = leadersAndMine(standings, MOST_ROWS);
  if (standings.length === 2) paintDuel(brush, challenge);
  else paintRows(brush, rows, 84, Math.min(80, 272 / rows.length));
  paintHeading(brush, standings.length === 2 ? t('cardChallenge') : t('cardChallengeOf', standings.length));
}

/** A challenge along the foot of a card that shows a course: the sender and the best of the others. */
export function paintChallengeFoot(brush: Brush, { standings }: Challenge): void {
  paintRows(brush, leadersAndMine(standings, 2), 266, 54);
}
