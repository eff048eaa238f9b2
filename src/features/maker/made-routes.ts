// A made course that came in a link: the race against its ghosts, and keeping it. Nothing here is counted.

import { listedRace, showCourse } from '../../flying/course-routes';
import { courseToText } from '../../formats/course-text';
import { outcomeOf, relayCard, rememberBest } from '../../friends/relay-card';
import type { Routing } from '../../navigation/routing';
import type { Race, Rival } from '../../race/race';
import { FINISH_SCORE } from '../../rules/flight';
import type { ListedCourse } from '../../rules/listed-course';
import type { Undo } from '../../ui/pointer';
import { draftsOf, MOST_DRAFTS, replaceDraft } from './drafts';
import { openDrafts, openMaker } from './maker-routes';

export function openMade(router: Routing, course: ListedCourse, rivals: Rival<ListedCourse>[]): void {
  const { t } = router.ui;
  const { profile, feedback, sharing } = router.services;
  const reopen = (): void => openMade(router, course, rivals);

  /** With no slot free, it first shows the drafts, so that one can be deleted. */
  function withSlot(back: () => void, act: () => void): void {
    const hasSlot = (): boolean => draftsOf(profile).length < MOST_DRAFTS;
    if (hasSlot()) act();
    else
      openDrafts(router, () => {
        back();
        if (hasSlot()) act();
      });
  }

  function keep(back: () => void): void {
    const text = courseToText(course);
    const tell = (): void => router.say(t('courseKept'));
    if (draftsOf(profile).some((draft) => `${draft}.`.startsWith(`${text}.`))) tell();
    else
      withSlot(back, () => {
        replaceDraft(profile, undefined, text);
        tell();
      });
  }

  function fly(): Undo | undefined {
    const race = listedRace(course, rivals);
    const count = (): (() => void) => {
      rememberBest(profile, race);
      return () => show(race);
    };
    return router.launch({ race, leave: reopen, count });
  }

  function show(race: Race<ListedCourse>, isEncore = false): void {
    const back = (): void => show(race, true);
    const { hasStarted, player, leader } = race;
    const friend = leader?.who === 'friend' ? leader : undefined;
    const { verdict, standings } = hasStarted ? outcomeOf(t, profile, race) : {};
    const heading = !friend ? 'ownCard' : rivals.some(({ who }) => who === 'self') ? 'relay' : 'friendsCourse';
    const about = rivals.length > 1 ? t('relayCourse', rivals.length) : t(friend ? 'sameCourse' : 'yourGhost');
    // Between two who finish, feathers decide.
    const friendsFeathers = (friend?.score ?? 0) - FINISH_SCORE;
    const outcome = (): string =>
      !player.hasFinished
        ? t('flewShare', player.score)
        : friendsFeathers >= 0 && friendsFeathers + player.feathers > 0
          ? t('feathersTaken', player.feathers, friendsFeathers)
          : t('finished');
    const passOn = { name: 'share', icon: 'icon/share', text: t('passOn'), tone: 'jade', act: router.share } as const;
    if (hasStarted) sharing.offer(() => relayCard(t, profile, race));
    showCourse(router, race, {
      page: () => ({
        title: t(verdict ?? heading),
        line: hasStarted ? outcome() : about,
        standings: standings ?? [],
        prompt: t(hasStarted ? 'again' : 'takeOff'),
        choices: [
          { name: 'keep', icon: 'icon/star', text: t('keepCourse'), act: () => keep(back) },
          {
            name: 'remix',
            icon: 'icon/maker',
            text: t('remix'),
            act: () => withSlot(back, () => openMaker(router, { course }, back)),
          },
          ...(hasStarted ? [passOn] : []),
        ],
        hasNotices: !hasStarted,
      }),
      tap: fly,
      back: router.title,
      celebrate:
        player.hasFinished && !isEncore ? () => feedback.celebrate(verdict === 'win' ? 'win' : 'medal') : undefined,
    });
  }

  show(listedRace(course, rivals));
}
