import { Container } from '../../../adapter';
import { FIELD_WIDTH, pixels } from '../../rules/field';
import type { Piece } from '../../rules/pieces';
import type { Atlas } from '../../ui/atlas';
import { Colour } from '../../ui/colours';
import { Plate } from '../../ui/plate';
import { CENTRE_X } from '../../ui/viewport';
import { courseOverview } from './course-overview';

const WIDTH = 488;
const LEFT = CENTRE_X - WIDTH / 2;
const RIM = 12;
const SHORTEST_SPAN = 4000;

/** The maker's whole course in a strip, with a frame round what is in view. Offsets are in pixels along the course. */
export class CourseScrubber extends Container {
  private readonly span: number;
  private readonly frame: Container;

  constructor(atlas: Atlas, pieces: readonly Piece[], furthestOffset: number, height: number) {
    super();
    this.span = Math.max(SHORTEST_SPAN, furthestOffset + FIELD_WIDTH);
    const y = height / 2;
    const width = (FIELD_WIDTH / this.span) * WIDTH;
    this.addChild(new Plate(atlas, 'pill', { x: CENTRE_X, y, width: WIDTH + 2 * RIM, height, colour: Colour.foam }));
    this.frame = this.addChild(new Container({ y }));
    this.frame.addChild(
      new Plate(atlas, 'pill', { width: width + 10, height: height + 10, colour: Colour.gold }),
      new Plate(atlas, 'pill', { width, height, colour: Colour.paper }),
    );
    this.addChild(courseOverview(atlas, pieces, pixels(this.span), WIDTH, height - 8)).position.set(LEFT, 4);
  }

  show(offset: number): void {
    this.frame.x = LEFT + ((offset + CENTRE_X) / this.span) * WIDTH;
  }

  /** The offset that puts the frame under a thumb at `x`. */
  offsetAt(x: number): number {
    return ((x - LEFT) / WIDTH) * this.span - CENTRE_X;
  }
}
