import { chinaDay } from '../../formats/calendar';
import type { Earnings } from '../../formats/progress-text';
import type { GameContext } from '../../navigation/game-context';
import { MENU_HALF, MenuScreen } from '../../navigation/menu-screen';
import { withEarnings } from '../../save/earnings';
import { bestOf } from '../../save/records';
import type { Save } from '../../save/save';
import { sealCount } from '../../save/seals';
import { dailyStreak } from '../../save/streaks';
import { achievementCount, BIRDS, isReached } from '../../save/unlocks';
import { Colour } from '../../ui/colours';
import type { Word } from '../../ui/words';

const ROW_PITCH = 76;
const ROWS: readonly (readonly [Word, (save: Save) => number])[] = [
  ['seals', sealCount],
  ['birds', (save): number => BIRDS.filter((bird) => isReached(bird, save)).length],
  ['achievements', achievementCount],
  ['bestClassic', (save): number => bestOf(save, 'classic')],
  ['bestSeasons', (save): number => bestOf(save, 'seasons')],
  ['dailyStreak', (save): number => dailyStreak(save, chinaDay(Date.now()))],
];

/** The player's progress, with a button that sends it, or that merges the `incoming` progress of a card. */
export class ProgressScreen extends MenuScreen {
  constructor(
    game: GameContext,
    private readonly act: () => void,
    private readonly incoming?: Earnings,
  ) {
    super(game);
  }

  protected build(): void {
    const { t } = this.ui;
    const { act, incoming } = this;
    const now = this.game.profile.save;
    const after = incoming ? withEarnings(now, incoming) : now;
    const unranked = this.game.abilities.hasFriendData ? `\n${t('restoredUnranked')}` : '';
    const note = incoming ? t('mergeOnlyAdds') + unranked : t('progressIsLocal');
    const caption = incoming ? 'merge' : 'sendToSelf';
    const noteY = 160 + ROWS.length * ROW_PITCH;
    const panel = this.addPanel('progress', noteY + 250);
    ROWS.forEach(([word, measure], row) => {
      const y = 110 + row * ROW_PITCH;
      const gain = measure(after) - measure(now);
      const value = { x: MENU_HALF - 10, y, size: 40, align: 'right', maxWidth: 260 } as const;
      this.addLabel(t(word), { x: -MENU_HALF + 10, y, size: 34, align: 'left', maxWidth: 300 }, panel);
      this.addLabel(
        `${measure(now)}${gain > 0 ? `  +${gain}` : ''}`,
        { ...value, colour: gain > 0 ? Colour.jade : Colour.ink },
        panel,
      );
      this.addRule(y + ROW_PITCH / 2, panel);
    });
    this.addLabel(note, { y: noteY, size: 29, colour: Colour.softInk, maxWidth: 2 * MENU_HALF }, panel);
    this.addButton(
      { name: caption, x: 0, y: noteY + 140, width: 440, text: t(caption), tone: 'vermilion', act },
      panel,
    );
  }
}
