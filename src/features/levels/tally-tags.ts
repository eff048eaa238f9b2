import { Container } from '../../../adapter';
import type { FlightNote } from '../../flying/attempt';
import type { Flight } from '../../rules/flight';
import { Colour } from '../../ui/colours';
import { progress } from '../../ui/easing';
import { Label } from '../../ui/label';
import { Plate } from '../../ui/plate';
import type { Ui } from '../../ui/ui';
import { countOf, missedBy, type Tally } from './seals-won';

const WIDTH = 264;
const GAP = 16;
const POP_MS = 240;

/** One seal's count. It turns jade when the count is reached, and red with the first flap too many. */
class TallyTag extends Container {
  private readonly plate: Plate;
  private readonly numberX: number;
  private number: Label | undefined;
  private count = -1;
  private sincePop = POP_MS;

  constructor(
    private readonly ui: Ui,
    private readonly tally: Tally,
    private readonly flight: Flight,
  ) {
    super();
    const { atlas, t } = ui;
    this.plate = this.addChild(new Plate(atlas, 'pill', { width: WIDTH, height: 56 }));
    const name = this.addChild(
      new Label(atlas, t(`${tally.of}Count`), { size: 28, colour: Colour.paper, maxWidth: 120 }),
    );
    const numberWidth = tally.target < 10 ? 58 : 94;
    name.x = -(numberWidth + 12) / 2;
    this.numberX = (name.textWidth + 12) / 2;
    this.update(0);
  }

  update(ms: number): void {
    const count = countOf(this.tally, this.flight);
    if (count !== this.count) this.show(count);
    if (this.sincePop >= POP_MS) return;
    this.sincePop += ms;
    this.scale.set(1 + 0.1 * Math.sin(Math.PI * progress(this.sincePop, 0, POP_MS)));
  }

  private show(count: number): void {
    const { ui, tally, flight } = this;
    const isMet = missedBy(tally, flight) === 0;
    if (tally.of === 'flaps') this.plate.tint = isMet ? Colour.ink : Colour.vermilion;
    else this.plate.tint = isMet ? Colour.jade : Colour.ink;
    if (this.number && tally.of !== 'flaps' && !ui.isMotionReduced) this.sincePop = 0;
    this.count = count;
    this.number?.destroy({ children: true });
    const style = { x: this.numberX, size: 34, colour: Colour.paper, maxWidth: 98 };
    this.number = this.addChild(new Label(ui.atlas, `${count}/${tally.target}`, style));
  }
}

/** The counts for a level's seals in flight, side by side. */
export class TallyTags extends Container<TallyTag> implements FlightNote {
  constructor(ui: Ui, tallies: readonly Tally[], flight: Flight) {
    super();
    tallies.forEach((tally, index) => {
      this.addChild(new TallyTag(ui, tally, flight)).x = (index - (tallies.length - 1) / 2) * (WIDTH + GAP);
    });
  }

  update(ms: number): void {
    for (let index = 0; index < this.children.length; index++) this.children[index]?.update(ms);
  }
}
