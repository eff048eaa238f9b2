// The maker: the list of drafts, the editing of one, and its author's flights.

import { listedRace, practise, showCourse } from '../../flying/course-routes';
import { ensureFlyer } from '../../friends/flyers';
import { cardQuery } from '../../friends/relay-card';
import type { Routing } from '../../navigation/routing';
import type { Race } from '../../race/race';
import { ListedCourse } from '../../rules/listed-course';
import { record, replay } from '../../rules/run';
import type { Profile } from '../../save/profile';
import type { Undo } from '../../ui/pointer';
import type { DockItem } from '../../ui/widgets/dock';
import { type Draft, draftFromText, draftToText, queryOfDraft } from './draft';
import { DraftList, type DraftRow } from './draft-list';
import { draftsOf, MOST_DRAFTS, replaceDraft } from './drafts';
import { DraftsScreen } from './drafts-screen';
import { Editor } from './editor';
import { MakerScreen } from './maker-screen';

/** A list outlives its screen, so that a deletion can be undone until the game is closed. */
const lists = new WeakMap<Profile, DraftList>();

export function openDrafts(router: Routing, back: () => void): void {
  const { t } = router.ui;
  const { profile } = router.services;
  const leave = (): void => openDrafts(router, back);
  const list = lists.get(profile) ?? new DraftList(profile);
  lists.set(profile, list);
  function open(row?: DraftRow): void {
    const draft = row ? draftFromText(row.text) : { course: new ListedCourse('spring', []) };
    if (typeof draft === 'string') router.say(t(`${draft}Draft`));
    else if (!row && draftsOf(profile).length >= MOST_DRAFTS) router.say(t('draftsFull'));
    else openMaker(router, draft, leave, row?.text, row?.slot);
  }
  router.show(() => {
    list.tidy();
    return new DraftsScreen(router.ui, list, { open, back });
  });
}

/** `stored` is the draft's text in the save. Without one, it takes a slot at its first edit. */
export function openMaker(router: Routing, draft: Draft, back: () => void, stored?: string, storedIn?: string): void {
  const { t } = router.ui;
  const { profile, sharing, feedback } = router.services;
  let text = stored;
  let slot = storedIn;
  const mayShare = (): boolean => Boolean(queryOfDraft(editor.draft));
  const editor: Editor = new Editor(draft, (changed) => {
    const before = text;
    text = draftToText(changed);
    slot = replaceDraft(profile, before, text, slot);
  });
  sharing.offerFirst(() => {
    const { course, flaps } = editor.draft;
    const query =
      mayShare() &&
      flaps &&
      cardQuery(profile, [{ ...record(replay({ course, flaps })), flyer: ensureFlyer(profile) }]);
    return query ? { title: t('shareMade'), query } : undefined;
  });

  function share(): void {
    if (mayShare()) router.share();
    else router.say(t(editor.draft.flaps ? 'flightTooLong' : 'finishFirst'));
  }

  function fly(): Undo | undefined {
    const { course } = editor.draft;
    const race = listedRace(course);
    const count = (): (() => void) => {
      if (race.player.hasFinished) editor.prove(record(race.player).flaps);
      return () => showFlight(race);
    };
    return router.launch({ race, leave: edit, count });
  }

  function showFlight(race: Race<ListedCourse>): void {
    const { hasFinished, score } = race.player;
    const toEdit: DockItem = { name: 'edit', icon: 'icon/maker', text: t('edit'), act: edit };
    const toShare: DockItem = { name: 'share', icon: 'icon/share', text: t('share'), tone: 'jade', act: share };
    const outcome = (): string => (hasFinished ? t(mayShare() ? 'mayShare' : 'flightTooLong') : t('flewShare', score));
    showCourse(router, race, {
      page: () => ({
        title: t(hasFinished ? 'finished' : 'flyWhole'),
        line: race.hasStarted ? outcome() : t(mayShare() ? 'mayShare' : 'finishFirst'),
        prompt: t(race.hasStarted ? 'again' : 'takeOff'),
        choices: mayShare() ? [toEdit, toShare] : [toEdit],
      }),
      tap: fly,
      back: edit,
      celebrate: hasFinished ? () => feedback.celebrate('medal') : undefined,
    });
  }

  function edit(): void {
    const tryOut = (from: ReturnType<Editor['checkpoint']>): void => {
      const { course } = editor.draft;
      const flyWhole = (): void => showFlight(listedRace(course));
      if (course.pieces.length === 0) router.say(t('addFirst'));
      else if (from) practise(router, course, { leave: edit, finish: flyWhole }, from);
      else flyWhole();
    };
    const actions = {
      back(): void {
        sharing.offerFirst(undefined);
        back();
      },
      share,
      say: (words: string) => router.say(words),
      flyFromHere: () => tryOut(editor.checkpoint()),
      flyWhole: () => tryOut(undefined),
    };
    router.show(() => new MakerScreen(router.ui, editor, actions));
  }

  edit();
}
