import { MENU_HALF } from '../../navigation/menu-screen';
import { featsFor } from '../../save/unlocks';
import { Colour } from '../../ui/colours';
import { progressBar } from '../../ui/widgets/tags';
import { BELOW_TABS, CollectionScreen } from './collection-screen';

const ROW_PITCH = 75;

export class AchievementsScreen extends CollectionScreen {
  protected build(): void {
    const { atlas, t } = this.ui;
    const { profile } = this.game;
    const feats = featsFor(profile.save);
    const panel = this.addTabbedPanel('achievements', feats.length * ROW_PITCH);
    feats.forEach(({ word, target, measure }, row) => {
      const y = BELOW_TABS + (row + 0.5) * ROW_PITCH;
      const reached = Math.min(target, measure(profile.save));
      const isDone = reached === target;
      if (row > 0) this.addRule(y - ROW_PITCH / 2, panel);
      panel
        .addChild(atlas.sprite('icon/star', -MENU_HALF + 30, y, isDone ? Colour.gold : Colour.shadedPaper))
        .scale.set(0.85);
      this.addLabel(t(word, target), { x: -MENU_HALF + 70, y, align: 'left', maxWidth: 360 }, panel);
      const x = MENU_HALF - 76;
      if (isDone) {
        panel.addChild(atlas.sprite('icon/check', x, y, Colour.jade)).scale.set(0.75);
      } else {
        this.addLabel(`${reached}/${target}`, { x, y: y - 12, size: 24, colour: Colour.softInk }, panel);
        panel.addChild(progressBar(atlas, reached / target, x, y + 16, 130, Colour.shadedPaper));
      }
    });
  }
}
