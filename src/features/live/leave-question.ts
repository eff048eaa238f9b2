import type { GameContext } from '../../navigation/game-context';
import type { DockItem } from '../../ui/widgets/dock';
import type { LivePage } from './room-page';

/** An answer that comes sooner than this was a stray tap. */
const READING_MS = 400;
/** Left unanswered for this long it goes, as after a thumb grazed the corner in flight. */
const OPEN_FOR_MS = 6000;

/** Asks before the room is left. Nothing stops for it. */
export class LeaveQuestion {
  private openMs: number | undefined;

  constructor(private readonly game: GameContext) {}

  get isOpen(): boolean {
    return this.openMs !== undefined;
  }

  /** The button that asks never confirms: pressed again, it takes the question back. */
  toggle(): void {
    if (this.openMs === undefined) this.openMs = 0;
    else if (this.openMs >= READING_MS) this.close();
  }

  close(): void {
    this.openMs = undefined;
  }

  update(ms: number): void {
    if (this.openMs === undefined) return;
    this.openMs += ms;
    if (this.openMs > OPEN_FOR_MS) this.close();
  }

  /** A page with the question on it, if that is open. Over a race it takes only the top, and leaves the course clear. */
  over(page: LivePage): LivePage {
    if (!this.isOpen) return page;
    const { t, router } = this.game;
    const leave = (): void => {
      if ((this.openMs ?? 0) >= READING_MS) router.back();
    };
    const choices: DockItem[] = [
      { name: 'stay', icon: 'icon/group', text: t('stayInRoom'), tone: 'jade', act: () => this.close() },
      { name: 'leave', icon: 'icon/home', text: t('leave'), act: leave },
    ];
    return page.title
      ? { ...page, title: t('askToLeave'), line: t('othersGoOn'), choices }
      : { ...page, line: t('askToLeave'), isWarning: true, choices };
  }
}
