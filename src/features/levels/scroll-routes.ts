// The Long Scroll: its map, and each level's pages.

import { listedRace, practise, showCourse } from '../../flying/course-routes';
import type { CoursePage } from '../../flying/course-screen';
import { relayCard } from '../../friends/relay-card';
import type { Routing } from '../../navigation/routing';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { LEVEL_COUNT, levelCourse, skillOf } from '../../save/levels';
import type { Save } from '../../save/save';
import { bestLevelRun, sealCount, sealsAt, sealsToOpen, withLevel } from '../../save/seals';
import type { Undo } from '../../ui/pointer';
import type { DockItem } from '../../ui/widgets/dock';
import type { Fireworks } from '../../ui/widgets/fireworks';
import { openDrafts } from '../maker/maker-routes';
import { MapScreen } from './map-screen';
import { sealsWon } from './seals-won';

/** The map opens at `level`, or else unrolls to the next one to fly. */
export function openMap(router: Routing, level?: number): void {
  const toMaker = (): void => openDrafts(router, () => openMap(router, level));
  const choices = (): DockItem[] => [{ name: 'maker', icon: 'icon/maker', text: router.ui.t('maker'), act: toMaker }];
  const actions = { open: (chosen: number) => openLevel(router, chosen), back: router.title, choices };
  router.show(() => new MapScreen(router.ui, router.services.profile, actions, level));
}

export function openLevel(router: Routing, level: number): void {
  showCourse(router, levelRace(router, level), {
    page: () => ({
      ...pageOf(router, level, 0),
      prompt: router.ui.t('takeOff'),
      choices: [practiceChoice(router, level)],
    }),
    tap: () => flyLevel(router, level),
    back: () => openMap(router, level),
  });
}

function levelRace({ services }: Routing, level: number): Race<ListedCourse> {
  const course = levelCourse(level);
  const best = bestLevelRun(services.profile.save, level);
  return listedRace(course, best ? [{ ...best, who: 'self' }] : []);
}

function flyLevel(router: Routing, level: number): Undo | undefined {
  const race = levelRace(router, level);
  const countedInto = (save: Save): Save => withLevel(save, level, race.player, sealsWon(race.player, skillOf(level)));
  return router.launch({
    race,
    countedInto,
    leave: () => openMap(router, level),
    count() {
      const { before, after } = router.scorekeeper.commit(countedInto);
      return () => showResult(router, level, race, sealsAt(after, level) & ~sealsAt(before, level));
    },
  });
}

function showResult(router: Routing, level: number, race: Race<ListedCourse>, fresh: number): void {
  const { t } = router.ui;
  const { profile, feedback, sharing } = router.services;
  const { hasFinished, score } = race.player;
  const hasNext = hasFinished && level + 1 < LEVEL_COUNT;
  const sealsShort = sealsToOpen(level + 1) - sealCount(profile.save);
  const goesOn = hasNext && sealsShort <= 0;
  const back = (): void => openMap(router, level);
  const again: DockItem = { name: 'again', icon: 'icon/replay', text: t('again'), act: () => openLevel(router, level) };
  const share: DockItem = { name: 'share', icon: 'icon/share', text: t('share'), act: router.share };
  if (hasFinished) sharing.offer(() => relayCard(t, profile, race));
  const celebrate = (fireworks: Fireworks): void => {
    feedback.celebrate(fresh ? 'win' : 'medal');
    if (fresh) fireworks.fireBothSides('confetti');
  };
  showCourse(router, race, {
    page: () => ({
      ...pageOf(router, level, fresh),
      line: hasFinished ? t('finished') : t('flewShare', score),
      ...(hasNext && !goesOn && { detail: t('sealsShort', sealsShort) }),
      prompt: t(goesOn ? 'nextLevel' : 'again'),
      choices: [
        { name: 'map', icon: 'icon/scroll', text: t('scrollShort'), act: back },
        goesOn ? again : practiceChoice(router, level),
        ...(hasFinished ? [share] : []),
      ],
    }),
    tap: () => (goesOn ? router.turnPage(() => openLevel(router, level + 1)) : flyLevel(router, level)),
    back,
    celebrate: hasFinished ? celebrate : undefined,
  });
}

function pageOf({ ui: { t }, services }: Routing, level: number, fresh: number): Pick<CoursePage, 'title' | 'seals'> {
  const skill = skillOf(level);
  const captions = [
    t('sealFinish'),
    t('sealFeathers'),
    typeof skill === 'number' ? t('sealFlaps', skill) : t(`${skill}Seal`),
  ];
  return {
    title: `${level + 1}  ${t('levelNames').split('\n')[level]}`,
    seals: { captions, won: sealsAt(services.profile.save, level), fresh },
  };
}

function practiceChoice(router: Routing, level: number): DockItem {
  const leave = (): void => openLevel(router, level);
  const act = (): void => practise(router, levelCourse(level), { leave, finish: leave });
  return { name: 'practice', icon: 'icon/practice', text: router.ui.t('practice'), act };
}
