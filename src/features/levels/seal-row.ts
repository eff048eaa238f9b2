import { Container } from '../../../adapter';
import type { Skill } from '../../../assets/level-skills';
import type { PageBody } from '../../flying/course-screen';
import { Colour } from '../../ui/colours';
import { easeOutBack, progress } from '../../ui/easing';
import { Label } from '../../ui/label';
import type { Ui } from '../../ui/ui';
import { seal } from './seal';

const STAMP_MS = 280;

/** A level's three seals, each over what it asks for. `won` and `fresh` are bits, and the fresh ones are stamped in turn. */
export class SealRow extends Container implements PageBody {
  readonly panelHeight = 164;
  readonly settledMs: number;
  private readonly stamps: Container[] = [];

  constructor({ atlas, t }: Ui, skill: Skill, won: number, fresh: number) {
    super();
    const skillCaption = typeof skill === 'number' ? t('sealFlaps', skill) : t(`${skill}Seal`);
    [t('sealFinish'), t('sealFeathers'), skillCaption].forEach((caption, which) => {
      const x = (which - 1) * 186;
      this.addChild(seal(atlas, which, ((won & ~fresh) >> which) % 2 === 1, x, 54, 92));
      if ((fresh >> which) & 1) this.stamps.push(this.addChild(seal(atlas, which, true, x, 54, 0)));
      this.addChild(new Label(atlas, caption, { x, y: 128, size: 25, colour: Colour.softInk, maxWidth: 176 }));
    });
    this.settledMs = (this.stamps.length + 1) * STAMP_MS;
  }

  draw(ms: number): void {
    this.stamps.forEach((stamp, order) => {
      stamp.scale.set(0.92 * easeOutBack(progress(ms, (order + 0.5) * STAMP_MS, STAMP_MS)));
    });
  }
}
