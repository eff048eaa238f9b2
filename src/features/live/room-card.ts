import { roomQuery } from '../../formats/link';
import { standingsOf } from '../../friends/flyers';
import type { StandingsRow } from '../../friends/standings';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import { type Brush, MIDDLE } from '../../ui/card-brush';
import { paintBadge, paintEmptySeat, paintHeading, paintRays, paintTag } from '../../ui/card-parts';
import { Colour } from '../../ui/colours';
import { paintPodium } from '../../ui/podium-picture';
import type { Translate } from '../../ui/words';
import { paintLandscape } from '../../world/landscape-picture';
import { lookOf } from '../../world/looks';
import type { LiveSession } from './session';

const MOST_SEATS_SHOWN = 2;

function paintInvitation(brush: Brush, t: Translate, seated: readonly StandingsRow[]): void {
  const shown = seated.slice(0, MOST_SEATS_SHOWN);
  const [pitch, radius] = shown.length > 1 ? [160, 66] : [224, 88];
  const xOf = (seat: number): number => MIDDLE + (seat - shown.length / 2) * pitch;
  paintLandscape(brush, lookOf(undefined));
  paintRays(brush, xOf(shown.length), 200, 0.35);
  shown.forEach(({ bird, colour, name }, seat) => {
    paintBadge(brush, `bird/${bird}/1`, colour, xOf(seat), 200, radius);
    paintTag(brush, name, colour, 32, xOf(seat), 222 + radius, pitch - 38);
  });
  paintEmptySeat(brush, xOf(shown.length), 200, radius);
  paintTag(brush, t('cardYourSeat'), Colour.ink, 32, xOf(shown.length), 222 + radius);
  paintHeading(brush, t('liveRace'));
}

function paintResult(brush: Brush, t: Translate, standings: readonly StandingsRow[]): void {
  paintLandscape(brush, lookOf(undefined));
  paintRays(brush, MIDDLE, 150, 0.4);
  paintPodium(
    brush,
    standings.map((row) => ({ ...row, bird: `bird/${row.bird}/1`, caption: row.score })),
  );
  paintHeading(brush, t('liveRace'));
}

/** The room's invitation, which after a match shows its podium. Undefined until there is a room. */
export function roomCard({ t, rooms }: GameContext, session: LiveSession | undefined): ShareCard | undefined {
  if (!rooms.token) return undefined;
  const query = roomQuery(rooms.token);
  const match = session?.match;
  const standings = match?.isSettled ? standingsOf(t, match.totals, match.me) : [];
  const [winner] = standings;
  if (winner) {
    const mine = standings.find(({ isMine }) => isMine);
    const title = mine ? t('cardPodium', standings.length, mine.rank, mine.score) : t('cardWatched', winner.name);
    return { title, query, paint: (brush) => paintResult(brush, t, standings) };
  }
  const flyers = match ? [match.me, ...[...match.peers.values()].map(({ flyer }) => flyer)] : [];
  const seated = match
    ? standingsOf(
        t,
        flyers.map((flyer) => ({ flyer, score: 0 })),
        match.me,
      )
    : [];
  const title = seated.length > 1 ? t('cardRoomOf', seated.length) : t('cardRoom');
  return { title, query, paint: (brush) => paintInvitation(brush, t, seated) };
}
