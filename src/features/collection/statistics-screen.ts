import { MENU_HALF, MenuScreen } from '../../navigation/menu-screen';
import { TICKS_PER_SECOND } from '../../rules/field';
import { bestOf } from '../../save/records';
import { Colour } from '../../ui/colours';
import type { Word } from '../../ui/words';

const ROW_PITCH = 78;

export class StatisticsScreen extends MenuScreen {
  protected build(): void {
    const { t } = this.ui;
    const { save } = this.game.profile;
    const { totals } = save;
    const rows: [Word, number][] = [
      ['bestClassic', bestOf(save, 'classic')],
      ['bestSeasons', bestOf(save, 'seasons')],
      ['bestDaily', bestOf(save, 'daily')],
      ['flights', totals.flights],
      ['gates', totals.gates],
      ['flaps', totals.flaps],
      ['perfects', totals.perfects],
      ['nearMisses', totals.nearMisses],
      ['feathers', totals.feathers],
      ['minutes', Math.round(totals.ticks / TICKS_PER_SECOND / 60)],
    ];
    const panel = this.addPanel('statistics', 120 + rows.length * ROW_PITCH);
    rows.forEach(([word, value], row) => {
      const y = 110 + row * ROW_PITCH;
      if (row > 0) this.addRule(y - ROW_PITCH / 2, panel);
      this.addLabel(t(word), { x: -MENU_HALF + 10, y, size: 34, align: 'left' }, panel);
      this.addLabel(
        String(value),
        { x: MENU_HALF - 10, y, size: 42, align: 'right', colour: Colour.vermilion, maxWidth: 240 },
        panel,
      );
    });
  }
}
