import { commitFlight } from '../../flying/commit-flight';
import { CourseRoute, listedRace } from '../../flying/course-route';
import type { CoursePage } from '../../flying/course-screen';
import { takeOff } from '../../flying/flight-route';
import { PracticeRoute } from '../../flying/practice-route';
import type { GameContext } from '../../navigation/game-context';
import { menuRoute } from '../../navigation/menu-screen';
import type { Route } from '../../navigation/route';
import type { Screen } from '../../navigation/screen';
import type { ShareCard } from '../../platform/sharing';
import type { Checkpoint } from '../../race/checkpoints';
import type { Race } from '../../race/race';
import type { ListedCourse } from '../../rules/listed-course';
import { record } from '../../rules/run';
import { withDeed } from '../../save/records';
import { LATE_SHEETS } from '../../ui/atlas';
import type { Undo } from '../../ui/pointer';
import type { DockItem } from '../../ui/widgets/dock';
import type { Word } from '../../ui/words';
import { type Draft, draftFromText, draftToText } from './draft';
import type { DraftRow } from './draft-list';
import { draftsOf, MOST_DRAFTS, replaceDraft } from './drafts';
import { Editor } from './editor';
import { draftCard } from './made-card';
import { MakerScreen } from './maker-screen';
import { firstCrowded } from './spacing';
import { StartScreen } from './start-screen';

/** The choice of what to begin from. Undefined, with a toast that says why, if no more drafts can be begun. */
export function newDraftRoute(game: GameContext): Route | undefined {
  if (draftsOf(game.profile).length >= MOST_DRAFTS) return void game.say(game.t('draftsFull'));
  const begin = (course: ListedCourse): void => void game.router.replace(new EditorRoute(game, { course }));
  return menuRoute(() => new StartScreen(game, begin));
}

/** Undefined, with a toast that says why, if the text cannot be read. */
export function editorRouteOf(game: GameContext, text: string, row?: DraftRow): Route | undefined {
  const draft = draftFromText(text);
  return typeof draft === 'string' ? void game.say(game.t(`${draft}Draft`)) : new EditorRoute(game, draft, row);
}

export class EditorRoute implements Route {
  readonly sheets = LATE_SHEETS;
  readonly editor: Editor;

  /** `stored` is where the draft is in the save. Without it, the draft takes a slot at its first edit. */
  constructor(
    private readonly game: GameContext,
    draft: Draft,
    private stored?: Pick<DraftRow, 'text' | 'slot'>,
  ) {
    this.editor = new Editor(draft, (changed) => {
      const text = draftToText(changed);
      this.stored = { text, slot: replaceDraft(game.profile, this.stored?.text, text, this.stored?.slot) };
    });
  }

  /** Why the draft cannot be shared, if it cannot. */
  get hindrance(): Word | undefined {
    const { canShare, draft } = this.editor;
    if (canShare) return undefined;
    if (firstCrowded(draft.course.pieces)) return 'tooCrowded';
    return draft.flaps ? 'flightTooLong' : 'finishFirst';
  }

  createScreen(): Screen {
    return new MakerScreen(this.game.ui, this.editor, {
      back: this.game.router.back,
      say: this.game.say,
      share: () => this.share(),
      flyFromHere: () => this.tryOut(this.editor.checkpoint()),
      flyWhole: () => this.tryOut(undefined),
    });
  }

  shareCard(): ShareCard | undefined {
    return this.editor.canShare ? draftCard(this.game, this.editor.draft) : undefined;
  }

  private share(): void {
    const { t, say, share } = this.game;
    const { editor, hindrance } = this;
    // Selecting a piece that is at fault brings it into view.
    editor.selected = firstCrowded(editor.pieces) ?? editor.selected;
    if (hindrance) say(t(hindrance));
    else share();
  }

  private tryOut(from: Checkpoint | undefined): void {
    const { game } = this;
    const { course } = this.editor.draft;
    const whole = new TestFlightRoute(game, listedRace(course), this);
    if (course.pieces.length === 0) game.say(game.t('addFirst'));
    else game.router.push(from ? new PracticeRoute(game, course, whole, from) : whole);
  }
}

/** Before and after the author's flight of the whole course, which is what lets it be shared. */
class TestFlightRoute extends CourseRoute {
  constructor(
    game: GameContext,
    race: Race<ListedCourse>,
    private readonly parent: EditorRoute,
  ) {
    super(game, race);
  }

  protected page(): CoursePage {
    const { t, router, share } = this.game;
    const { hasStarted, player } = this.race;
    const { hindrance } = this.parent;
    const choices: DockItem[] = [{ name: 'edit', icon: 'icon/maker', text: t('edit'), act: router.back }];
    if (!hindrance)
      choices.push({ name: 'share', icon: 'icon/share', text: t('share'), tone: 'jade', act: () => share() });
    const status = t(hindrance ?? 'mayShare');
    return {
      title: t(player.hasFinished ? 'finished' : 'flyWhole'),
      line: hasStarted && !player.hasFinished ? t('flewShare', player.score) : status,
      prompt: t(hasStarted ? 'again' : 'takeOff'),
      choices,
    };
  }

  protected tap(): Undo {
    const { game, parent } = this;
    const race = listedRace(this.race.course);
    function count(): Route {
      if (race.player.hasFinished) {
        if (!parent.editor.draft.flaps) commitFlight(game, (save) => withDeed(save, 'coursesMade'));
        parent.editor.prove(record(race.player).flaps);
      }
      return new TestFlightRoute(game, race, parent);
    }
    return takeOff(game, { race, count, leave: game.router.back });
  }

  protected override celebrate(): void {
    if (this.race.player.hasFinished) this.game.feedback.celebrate('medal');
  }
}
