import { describeFlight, withPlacing } from '../../flying/card-words';
import type { CoursePage } from '../../flying/course-screen';
import { outcomeOf } from '../../friends/relay-outcome';
import { FEWEST_PLACED, type StandingsRow } from '../../friends/standings';
import type { GameContext } from '../../navigation/game-context';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';

/** The seals leave room for three rows: the leader, the player and the next to beat, or else the first three. */
function nearestRows(standings: readonly StandingsRow[]): StandingsRow[] {
  const last = Math.max(
    2,
    standings.findIndex(({ isMine }) => isMine),
  );
  return standings.filter((_, row) => row === 0 || row === last - 1 || row === last);
}

/** What a level's result says in place of its own lines, if friends flew it too. */
export function resultAgainstFriends({ t, profile }: GameContext, race: Race<ListedCourse>): Partial<CoursePage> {
  const { verdict, standings = [] } = outcomeOf(t, profile, race);
  if (!verdict) return {};
  const line = withPlacing(t, t(verdict), standings);
  if (standings.length >= FEWEST_PLACED)
    return { line, standings: nearestRows(standings), detail: undefined, goal: undefined };
  // After a crash, the bar says how far each got.
  return { line, detail: race.player.hasFinished ? describeFlight(t, race) : undefined };
}
