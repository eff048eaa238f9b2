import { ensureFlyer } from '../../friends/flyers';
import { cardQuery } from '../../friends/relay-card';
import type { GameContext } from '../../navigation/game-context';
import type { ShareCard } from '../../platform/sharing';
import { finishes } from '../../rules/run';
import type { Profile } from '../../save/profile';
import { ALL_SEALS, bestLevelRun, countOfSeals, SEALS, sealCount, sealsAt } from '../../save/seals';
import { hasEverySeal, LEVELS, levelsOf, placeOfSeason } from './journey';
import { paintScroll, paintSeason } from './milestone-picture';
import type { Milestone } from './milestone-screen';

/** The best flight of the first of `levels` that has one to send. Seals that were merged in came with none. */
function firstGhostQuery(profile: Profile, levels: readonly number[]): string | undefined {
  for (const level of levels) {
    const run = bestLevelRun(profile.save, level);
    const query = run && finishes(run) && cardQuery(profile, [{ ...run, flyer: ensureFlyer(profile) }]);
    if (query) return query;
  }
  return undefined;
}

/** The card of a finished season or scroll. It leads a friend to where that began, with the sender's ghost. */
export function milestoneCard({ t, profile }: GameContext, milestone: Milestone): ShareCard {
  const levels = milestone === 'ending' ? LEVELS : levelsOf(milestone.season);
  const query = firstGhostQuery(profile, levels);
  const link = query ? { query } : {};
  const { save } = profile;
  if (milestone === 'ending') {
    const title = hasEverySeal(save) ? t('cardGold', ALL_SEALS) : t('cardHome', sealCount(save));
    return { ...link, title, paint: (brush) => paintScroll(brush, t, save) };
  }
  const { season } = milestone;
  const seals = levels.reduce((sum, level) => sum + countOfSeals(sealsAt(save, level)), 0);
  return {
    ...link,
    title: t('cardSeason', t(placeOfSeason(season)), levels.length, seals, SEALS.length * levels.length),
    paint: (brush) => paintSeason(brush, t, save, season),
  };
}
