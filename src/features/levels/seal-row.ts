import { Container } from '../../../adapter';
import type { PageBody } from '../../flying/course-screen';
import type { Flight } from '../../rules/flight';
import { Colour } from '../../ui/colours';
import { easeOutBack, progress } from '../../ui/easing';
import { Label } from '../../ui/label';
import type { Ui } from '../../ui/ui';
import { seal } from './seal';
import { countOf, missedBy, type ThirdSeal, talliesOf } from './seals-won';

const STAMP_MS = 280;
const PITCH = 194;
const COUNTS_HEIGHT = 40;

/** A level's three seals, each over what it asks for. `won` and `fresh` are bits, and the fresh ones are stamped in turn. */
export class SealRow extends Container implements PageBody {
  readonly panelHeight: number;
  readonly settledMs: number;
  private readonly stamps: Container[] = [];

  /** After a `flight`, each seal also has that flight's count. */
  constructor(ui: Ui, third: ThirdSeal, won: number, fresh: number, flight?: Flight) {
    super();
    const { atlas, t } = ui;
    const thirdCaption = typeof third === 'number' ? t('sealFlaps', third) : t(`${third}Seal`);
    [t('sealFinish'), t('sealFeathers'), thirdCaption].forEach((caption, which) => {
      const x = (which - 1) * PITCH;
      this.addChild(seal(atlas, which, ((won & ~fresh) >> which) % 2 === 1, x, 54, 92));
      if ((fresh >> which) & 1) this.stamps.push(this.addChild(seal(atlas, which, true, x, 54, 0)));
      this.addChild(new Label(atlas, caption, { x, y: 128, size: 25, colour: Colour.softInk, maxWidth: PITCH - 6 }));
    });
    if (flight) this.addCounts(ui, third, flight);
    this.panelHeight = 164 + (flight ? COUNTS_HEIGHT : 0);
    this.settledMs = (this.stamps.length + 1) * STAMP_MS;
  }

  draw(ms: number): void {
    this.stamps.forEach((stamp, order) => {
      stamp.scale.set(0.92 * easeOutBack(progress(ms, (order + 0.5) * STAMP_MS, STAMP_MS)));
    });
  }

  private addCounts({ atlas, t }: Ui, third: ThirdSeal, flight: Flight): void {
    const counts = [
      { text: `${Math.min(100, flight.score)}%`, isMet: true },
      ...talliesOf(flight.course, third).map((tally) => ({
        text: `${t(`${tally.of}Count`)} ${countOf(tally, flight)}/${tally.target}`,
        isMet: missedBy(tally, flight) === 0,
      })),
    ];
    counts.forEach(({ text, isMet }, which) => {
      // Only a finish is judged: after a crash, no count has won or lost a seal.
      const colour = !flight.hasFinished ? Colour.ink : isMet ? Colour.jade : Colour.vermilion;
      const style = { x: (which - 1) * PITCH, y: 128 + COUNTS_HEIGHT, size: 30, colour, maxWidth: PITCH - 26 };
      this.addChild(new Label(atlas, text, style));
    });
  }
}
