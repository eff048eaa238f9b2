import { Container } from '../../../adapter';
import type { Skill } from '../../../assets/level-skills';
import type { PageBody } from '../../flying/course-screen';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { easeOutBack, progress } from '../../ui/easing';
import { Label } from '../../ui/label';
import { Plate } from '../../ui/plate';
import type { Ui } from '../../ui/ui';

const MARKS = ['icon/flag', 'icon/feather', 'icon/star'] as const;
const STAMP_MS = 280;

/** One of a level's three seals, in the order of `SEALS`: stamped in red once it is won, and faint until then. */
export function seal(atlas: Atlas, which: number, isWon: boolean, x: number, y: number, size: number): Container {
  const face = new Plate(atlas, 'plate', {
    width: 100,
    height: 104,
    colour: isWon ? Colour.vermilion : Colour.shadedPaper,
  });
  const mark = atlas.sprite(MARKS[which] ?? MARKS[0], 0, -4, isWon ? Colour.paper : 0xc8b490);
  mark.scale.set(1.15);
  return new Container({ x, y, scale: size / 100, rotation: isWon ? 0.07 * (which - 1.4) : 0, children: [face, mark] });
}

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
