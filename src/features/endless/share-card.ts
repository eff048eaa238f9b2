import { relayCard } from '../../friends/relay-card';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import type { Race } from '../../race/race';
import { dailyStreak } from '../../save/streaks';
import { paintDaily } from './daily-picture';
import { paintScore } from './score-picture';

/** The card of a race of an endless mode. */
export function scoreCard({ t, profile }: GameContext, race: Race): ShareCard | undefined {
  const { course, day, isRanked, player } = race;
  return relayCard(t, profile, race, (shared) => {
    const run = { ...shared, course };
    const { dailyTries } = profile.save;
    const isTodaysTry = course.mode === 'daily' && isRanked && dailyTries.day === day && run.score === player.score;
    const daily = { run, tries: dailyTries.count, streak: dailyStreak(profile.save, day) };
    return {
      title: t('shareScore', run.score),
      paint: (brush) => (isTodaysTry ? paintDaily(brush, t, daily) : paintScore(brush, run)),
    };
  });
}
