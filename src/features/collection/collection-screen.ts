import type { Container } from '../../../adapter';
import { MenuScreen } from '../../navigation/menu-screen';

const TABS = ['birds', 'achievements', 'statistics'] as const;
/** Where a tab's contents begin on the panel. */
export const BELOW_TABS = 186;

/** What the birds, the feats and the statistics share: one panel, with a tab for each. */
export abstract class CollectionScreen extends MenuScreen {
  /** `height` is that of the tab's contents. */
  protected addTabbedPanel(current: (typeof TABS)[number], height: number): Container {
    const { t, router, destinations } = this.game;
    // Each tab is laid out as if it were too long to fit, so that the tabs do not move from one to the next.
    const panel = this.addPanel(current, BELOW_TABS + height + 44, Infinity);
    TABS.forEach((name, index) => {
      const open = destinations[name];
      const act = (): void => void (open && name !== current && router.replace(open()));
      const tone = name === current ? 'vermilion' : 'quiet';
      this.addButton({ name, x: (index - 1) * 200, y: 122, width: 192, text: t(name), tone, act }, panel);
    });
    return panel;
  }
}
