import { Container } from '../../adapter';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { easeOutBack, progress } from '../ui/easing';
import { tag } from '../ui/widgets/tags';
import type { Translate } from '../ui/words';

const TURN_MS = 420;

/** A rival's score, on a tag that turns over when it is beaten. */
export class TargetTag extends Container {
  private readonly front: Container;
  private readonly back: Container;
  private turned = 0;

  constructor(atlas: Atlas, t: Translate, score: number) {
    super();
    this.front = this.addChild(tag(atlas, t('toBeat', score), 0, 0, Colour.water));
    this.back = this.addChild(tag(atlas, t('beaten', score), 0, 0, Colour.vermilion, 34));
    this.back.alpha = 0;
  }

  /** Turns it over by `ms` more; all the way, by default. */
  turn(ms = TURN_MS): void {
    if (this.turned >= TURN_MS) return;
    this.turned += ms;
    const closed = progress(this.turned, 0, TURN_MS / 4);
    this.front.alpha = this.front.scale.y = 1 - closed;
    this.back.alpha = closed;
    this.back.scale.y = easeOutBack(progress(this.turned, TURN_MS / 4, (TURN_MS * 3) / 4));
  }
}
