import { chinaDay } from '../../formats/calendar';
import { MENU_HALF, MenuScreen } from '../../navigation/menu-screen';
import { bestOf } from '../../save/records';
import type { Save } from '../../save/save';
import { sealCount } from '../../save/seals';
import { dailyStreak } from '../../save/streaks';
import { achievementCount, BIRDS, isReached } from '../../save/unlocks';
import { Colour } from '../../ui/colours';
import type { Ui } from '../../ui/ui';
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

interface Offer {
  /** The save as it is, and as it would be after `act`. */
  saves(): readonly [now: Save, after: Save];
  readonly note: Word;
  readonly deed: Word;
  act(): void;
}

/** What a progress card would carry away, or would bring. */
export class ProgressScreen extends MenuScreen {
  constructor(
    ui: Ui,
    back: () => void,
    private readonly offer: Offer,
  ) {
    super(ui, back);
  }

  protected build(): void {
    const { t } = this.ui;
    const { saves, note, deed, act } = this.offer;
    const [now, after] = saves();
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
    this.addLabel(t(note), { y: noteY, size: 29, colour: Colour.softInk, maxWidth: 2 * MENU_HALF }, panel);
    this.addButton({ name: deed, x: 0, y: noteY + 140, width: 440, text: t(deed), tone: 'vermilion', act }, panel);
  }
}
