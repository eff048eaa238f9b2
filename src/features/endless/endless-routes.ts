// Classic, Four Seasons and the daily course: what a race of them counts for, its result and its replay.

import type { Attempt } from '../../flying/attempt';
import type { Routing } from '../../navigation/routing';
import { raceAfter } from '../../race/choose-race';
import { Race } from '../../race/race';
import { withFlight } from '../../save/records';
import { shouldOfferLevel } from '../../save/seals';
import { openLevel } from '../levels/scroll-routes';
import { ReplayScreen } from './replay-screen';
import type { Result } from './result';
import { ResultScreen } from './result-screen';

export function endlessAttempt(router: Routing, race: Race): Attempt {
  let result: Result;
  let showResult: (() => void) | undefined;
  return {
    race,
    countedInto: (save) => withFlight(save, race),
    leave: router.title,
    count() {
      result = router.scorekeeper.count(race);
      return () => (showResult ?? prepareResult(router, result))();
    },
    prepare() {
      showResult = prepareResult(router, result);
    },
  };
}

/** Begins to make the result's screen, and returns what shows it. */
export function prepareResult(router: Routing, result: Result): () => void {
  const { profile, feedback } = router.services;
  const { course, leader } = result.race;
  const offersLevel = course.mode === 'classic' && !leader && profile.hasRead && shouldOfferLevel(profile.save);
  if (offersLevel) profile.commit({ ...profile.save, wasLevelOffered: true });
  const actions = {
    tryFirstLevel: offersLevel ? () => openLevel(router, 0) : undefined,
    again: () => router.fly(raceAfter(result.race, profile.save)),
    home: router.title,
    unsay: router.stage.unsay,
    replay: () => showReplay(router, result),
    challenge: router.challenge,
    ranking: router.ranking,
    share: router.share,
    waitingCard: () => router.waitingCard,
  };
  const screenOf = (shown: Result): ResultScreen => new ResultScreen(router.ui, shown, profile, feedback, actions);
  const first = screenOf(result);
  let wasShown = false;
  router.stage.prepare(first);
  return () => {
    router.show(() => (wasShown ? screenOf({ ...result, isEncore: true }) : first));
    wasShown = true;
  };
}

export function showReplay(router: Routing, result: Result): void {
  const actions = { flapped: router.flapped, end: () => prepareResult(router, { ...result, isEncore: true })() };
  router.show(() => new ReplayScreen(router.ui, new Race(result.race, [...result.run.flaps]), actions));
}
