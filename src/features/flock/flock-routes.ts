// The Flock: Classic among computer birds.
import { OWNER } from '../../../.generated/assets';
import { showCourse } from '../../flying/course-routes';
import type { Routing } from '../../navigation/routing';
import { newRace } from '../../race/choose-race';
import { Race, type RaceTerms } from '../../race/race';
import type { SeededCourse } from '../../rules/seeded-course';
import { withFlight } from '../../save/records';
import { chosenBird } from '../../save/unlocks';
import type { Undo } from '../../ui/pointer';
import type { Fireworks } from '../../ui/widgets/fireworks';
import { openRoom } from '../live/live-routes';
import { FLOCK_SIZE, gatherFlock } from './flock';

export function flockRace(
  { services: { profile } }: Routing,
  terms: RaceTerms<SeededCourse> = newRace('classic', profile.save),
): Race {
  return new Race({ ...terms, company: gatherFlock(terms.course, chosenBird(profile.save)) });
}

export function openFlock(router: Routing): void {
  const { t } = router.ui;
  const waiting = flockRace(router);
  showCourse(router, waiting, {
    page: () => ({
      title: t('flock'),
      line: t('flockRule', FLOCK_SIZE),
      detail: t('lastBirdWins'),
      prompt: t('takeOff'),
      choices: OWNER.liveRaces
        ? [{ name: 'live', icon: 'icon/group', text: t('liveRace'), tone: 'jade', act: () => openRoom(router) }]
        : [],
    }),
    // A race of its own, since a tap that is taken back leaves its race begun.
    tap: () =>
      flyInFlock(
        router,
        flockRace(router, { ...newRace('classic', router.services.profile.save), course: waiting.course }),
      ),
    back: router.title,
  });
}

export function flyInFlock(router: Routing, race: Race): Undo | undefined {
  const { t } = router.ui;
  return router.launch({
    race,
    countedInto: (save) => withFlight(save, race),
    status: (flying) => (flying > 1 ? t('birdsLeft', flying) : t('rank', 1)),
    leave: router.title,
    count() {
      const rank = race.playersRank;
      const { isRecord } = router.scorekeeper.count(race);
      return () => showPlacing(router, race, rank, isRecord);
    },
  });
}

function showPlacing(router: Routing, race: Race, rank: number, isRecord: boolean): void {
  const { t } = router.ui;
  const { feedback } = router.services;
  function celebrate(fireworks: Fireworks): void {
    feedback.celebrate(rank === 1 ? 'win' : 'record');
    fireworks.fireBothSides(rank === 1 ? 'confetti' : 'firework');
  }
  showCourse(router, race, {
    page: () => ({
      title: t('rank', rank),
      line: `${t(isRecord ? 'newRecord' : 'score')} ${race.player.score}`,
      detail: t('outlasted', FLOCK_SIZE + 1 - rank, FLOCK_SIZE),
      prompt: t('again'),
      choices: [
        { name: 'home', icon: 'icon/home', text: t('home'), act: router.title },
        { name: 'share', icon: 'icon/share', text: t('share'), act: router.share },
      ],
    }),
    tap: () => flyInFlock(router, flockRace(router)),
    back: () => openFlock(router),
    celebrate: rank === 1 || isRecord ? celebrate : undefined,
  });
}
