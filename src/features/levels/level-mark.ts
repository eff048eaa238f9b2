import { Container } from '../../../adapter';
import type { Save } from '../../save/save';
import { isOpen, SEALS, sealsAt, sealsToOpen } from '../../save/seals';
import { Colour } from '../../ui/colours';
import { progress } from '../../ui/easing';
import { Label } from '../../ui/label';
import { nameOfLevel } from '../../ui/level-name';
import type { Ui } from '../../ui/ui';
import { seal, stamp } from './seal';

const SEAL_SIZE = 56;
const SEAL_PITCH = 62;
const SEALS_Y = 22;

/** What is written on a level's islet: its name, over its seals or what would open it. */
export class LevelMark extends Container {
  private readonly prints: Container[] = [];

  constructor({ atlas, t }: Ui, save: Save, level: number) {
    super();
    const isLocked = !isOpen(save, level);
    const colour = isLocked ? Colour.softInk : Colour.ink;
    this.addChild(
      new Label(atlas, `${level + 1} ${nameOfLevel(t, level)}`, { y: -27, size: 30, colour, maxWidth: 204 }),
    );
    if (isLocked) {
      const style = { x: 16, y: 15, size: 26, colour, maxWidth: 166 };
      const count = sealsToOpen(level);
      const needs = this.addChild(new Label(atlas, count === 1 ? t('needsOneSeal') : t('needsSeals', count), style));
      this.addChild(atlas.sprite('icon/lock', -needs.textWidth / 2 - 2, 14, colour)).scale.set(0.5);
      return;
    }
    SEALS.forEach((_, which) => {
      const isWon = ((sealsAt(save, level) >> which) & 1) === 1;
      const print = this.addChild(seal(atlas, which, isWon, (which - 1) * SEAL_PITCH, SEALS_Y, SEAL_SIZE));
      if (isWon) this.prints.push(print);
    });
  }

  /** Stamps the seals that are won one after another, as `share` goes from 0 to 1. */
  stamp(share: number): void {
    this.prints.forEach((print, order) => {
      stamp(print, SEAL_SIZE, progress(share, order / 4, 1 / 2));
    });
  }
}
