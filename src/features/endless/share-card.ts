import { dailyNumber } from '../../formats/calendar';
import { relayCard } from '../../friends/relay-card';
import { paintChallenge } from '../../friends/standings-picture';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import type { Race } from '../../race/race';
import { type Run, replay } from '../../rules/run';
import { dailyStreak } from '../../save/streaks';
import { chosenBird } from '../../save/unlocks';
import type { Brush } from '../../ui/card-brush';
import type { Translate } from '../../ui/words';
import { paintLandscape } from '../../world/landscape-picture';
import { type Look, lookOf } from '../../world/looks';
import { paintDaily } from './daily-picture';
import { paintScore } from './score-picture';

function titleOf(t: Translate, { course, score }: Run, { place }: Look): string {
  if (course.mode === 'daily') return t('cardDaily', dailyNumber(course.seed), score);
  return place === 'classic' ? t('cardClassic', score) : t('cardSeasons', score, t(place));
}

/** The card of a race of an endless mode, in the light in which the sender's run ended. */
export function scoreCard({ t, profile }: GameContext, race: Race): ShareCard | undefined {
  const { course, day, isRanked, player } = race;
  return relayCard(t, profile, race, (shared, challenge) => {
    const run = { ...shared, course };
    const isThisFlight = run.score === player.score;
    const look = lookOf(isThisFlight ? player : replay(run));
    if (challenge) {
      const { standings, mine, rival, verdict } = challenge;
      const scores = standings.length > 2 ? t('cardScored', mine.score) : t('cardVersus', mine.score, rival.score);
      const paint = (brush: Brush): void => {
        paintLandscape(brush, look);
        paintChallenge(brush, t, challenge);
      };
      return { title: t('cardBoth', scores, verdict), paint };
    }
    const { save } = profile;
    const isTodaysTry = course.mode === 'daily' && isRanked && save.dailyTries.day === day && isThisFlight;
    const daily = { run, tries: save.dailyTries.count, streak: dailyStreak(save, day) };
    const heading = look.place === 'classic' ? t(course.mode) : `${t(course.mode)} · ${t(look.place)}`;
    return {
      title: titleOf(t, run, look),
      paint: (brush) =>
        isTodaysTry ? paintDaily(brush, t, daily) : paintScore(brush, run, look, chosenBird(save), heading),
    };
  });
}
