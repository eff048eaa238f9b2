import { OWNER } from '../../../.generated/assets';
import { Container } from '../../../adapter';
import { Colour } from '../colours';
import { Label, type LabelStyle } from '../label';
import { Plate } from '../plate';
import type { Ui } from '../ui';
import { CENTRE_X } from '../viewport';
import { tag } from './tags';

/** The notices that the law requires before play, even when a link skips the title. Laid out bottom up. */
export class LegalNotices extends Container {
  readonly topEdge: number;

  constructor({ atlas, t, viewport }: Ui) {
    super();
    const write = (text: string, style: LabelStyle): Label =>
      this.addChild(new Label(atlas, text, { x: CENTRE_X, size: 23, colour: Colour.paper, maxWidth: 680, ...style }));

    let bottom = viewport.safe.bottom - 12;
    const owner = [OWNER.rightsHolder && t('rightsHolder', OWNER.rightsHolder), OWNER.filingNumber].filter(Boolean);
    if (owner.length > 0) {
      write(owner.join('  '), { y: bottom - 11, size: 20 });
      bottom -= 28;
    }
    write(t('healthNotice'), { y: bottom - 30 });
    const headingY = bottom - 84;
    write(t('healthTitle'), { y: headingY });
    if (OWNER.ageRating)
      this.addChild(tag(atlas, `${t('ageRating')} ${OWNER.ageRating}`, 118, headingY - 2, Colour.jade, 20));
    this.topEdge = headingY - 30;
    const height = viewport.safe.bottom - 2 - this.topEdge;
    const style = { x: CENTRE_X, y: this.topEdge + height / 2, width: 722, height, colour: Colour.deepWater };
    this.addChildAt(new Plate(atlas, 'pill', style), 0).alpha = 0.88;
  }
}
