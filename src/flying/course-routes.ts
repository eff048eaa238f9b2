// What levels and made courses share: a page before or after a flight, and practice.

import type { Routing } from '../navigation/routing';
import { type Checkpoint, lastCheckpoint } from '../race/checkpoints';
import { Race, type Rival } from '../race/race';
import type { Course } from '../rules/course';
import type { ListedCourse } from '../rules/listed-course';
import { type CourseActions, type CoursePage, CourseScreen } from './course-screen';

/** No ranking counts a listed course, so its day does not matter. */
export const listedRace = (
  course: ListedCourse,
  rivals: Rival<ListedCourse>[] = [],
  from?: Checkpoint,
): Race<ListedCourse> => new Race({ course, day: 0, isRanked: false, rivals, from });

/** Shows a page over `race`. Whatever it celebrates, it does so once. */
export function showCourse(router: Routing, race: Race<Course>, actions: Omit<CourseActions, 'isMotionReduced'>): void {
  const isMotionReduced = (): boolean => router.services.profile.settings.reducedMotion;
  // A tap opens a card that came during the flight.
  const page = (): CoursePage => ({
    ...actions.page(),
    ...(router.waitingCard && { prompt: router.ui.t(router.waitingCard) }),
  });
  let { celebrate } = actions;
  router.show(() => {
    const screen = new CourseScreen(router.ui, race, { ...actions, page, celebrate, isMotionReduced });
    celebrate = undefined;
    return screen;
  });
}

interface WaysOut {
  leave(): void;
  /** The thumb may still be tapping, so this must lead to a page that keeps clear of it. */
  finish(): void;
}

/** Flies a course from `from`, and after a crash from a little before it. It counts for nothing. */
export function practise(router: Routing, course: ListedCourse, waysOut: WaysOut, from?: Checkpoint): void {
  const { t } = router.ui;
  const { leave, finish } = waysOut;
  showCourse(router, listedRace(course, [], from), {
    page: () => ({
      title: t('practice'),
      prompt: t(from ? 'flyFromHere' : 'takeOff'),
      choices: [
        { name: 'leave', icon: 'icon/back', text: t('endPractice'), act: leave },
        ...(from
          ? [
              {
                name: 'restart',
                icon: 'icon/replay',
                text: t('fromStart'),
                act: () => practise(router, course, waysOut),
              } as const,
            ]
          : []),
      ],
    }),
    back: leave,
    tap() {
      const race = listedRace(course, [], from);
      const goOn = (): void => practise(router, course, waysOut, lastCheckpoint(race.player, from));
      return router.launch({ race, leave, count: () => (race.player.hasFinished ? finish : goOn) });
    },
  });
}
