import { MENU_HALF } from '../../navigation/menu-screen';
import { TICKS_PER_SECOND } from '../../rules/field';
import type { Run } from '../../rules/run';
import { bestOf, bestRun } from '../../save/records';
import { Colour } from '../../ui/colours';
import type { Word } from '../../ui/words';
import { ghostRoute } from '../endless/routes';
import { BELOW_TABS, CollectionScreen } from './collection-screen';

const ROW_PITCH = 78;
const GHOST_PITCH = 116;
/** The daily course is always flown beside its ghost, so it needs no button here. */
const GHOSTS = [
  ['classic', 'classic'],
  ['seasons', 'seasonsShort'],
] as const;

export class StatisticsScreen extends CollectionScreen {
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
    const ghosts = GHOSTS.filter(([mode]) => bestRun(save, mode, 0));
    const firstRowY = BELOW_TABS + ghosts.length * GHOST_PITCH;
    const panel = this.addTabbedPanel('statistics', ghosts.length * GHOST_PITCH + rows.length * ROW_PITCH);
    ghosts.forEach(([mode, word], row) => {
      const act = (): void => void this.game.router.push(ghostRoute(this.game, bestRun(save, mode, 0) as Run));
      const box = { x: 0, y: BELOW_TABS + (row + 0.5) * GHOST_PITCH, width: 2 * MENU_HALF };
      this.addButton(
        { ...box, name: `${mode} ghost`, icon: 'icon/ghost', text: t('raceBest', t(word)), tone: 'jade', act },
        panel,
      );
    });
    rows.forEach(([word, value], row) => {
      const y = firstRowY + (row + 0.5) * ROW_PITCH;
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
