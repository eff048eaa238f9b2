import { Container, type Sprite } from '../../adapter';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { FINISH_SCORE } from '../rules/flight';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { Plate } from '../ui/plate';
import { tag } from '../ui/widgets/tags';
import type { Translate } from '../ui/words';

/** How far along a course with a finish the player is, and where the rival to beat came down. */
export class CourseProgress extends Container {
  private readonly filled: Sprite;
  private readonly bird: Sprite;
  private readonly best: number;
  private readonly bestTag: Container | undefined;

  /** With `t`, the rival's mark says whose it is and how far, until the player passes it. */
  constructor(
    atlas: Atlas,
    private readonly race: Race<Course>,
    private readonly length: number,
    t?: Translate,
  ) {
    super();
    this.addChild(new Plate(atlas, 'pill', { width: length + 26, height: 26, colour: Colour.ink })).alpha = 0.55;
    this.filled = this.addChild(atlas.fill(Colour.gold));
    this.filled.position.set(-length / 2, -5);
    const { leader } = race;
    this.best = leader?.score ?? FINISH_SCORE;
    if (this.best < FINISH_SCORE) {
      const x = length * (this.best / FINISH_SCORE - 0.5);
      this.addChild(new Plate(atlas, 'pill', { x, y: 4, width: 8, height: 44, colour: Colour.water }));
      const text = t?.(leader?.who === 'friend' ? 'friendFlew' : 'farthest', this.best);
      this.bestTag = text ? this.addChild(tag(atlas, text, x, 42, Colour.water, 24)) : undefined;
    }
    this.addChild(atlas.sprite('icon/flag', length / 2 + 12, -22, Colour.vermilion)).scale.set(0.8);
    this.bird = this.addChild(atlas.sprite('bird/vermilion/1'));
    this.bird.scale.set(0.5);
    this.update();
  }

  update(): void {
    const flown = this.length * Math.min(1, this.race.watched.progress.distance / this.race.course.length);
    this.filled.setSize(flown, 10);
    this.bird.x = flown - this.length / 2;
    if (this.bestTag && this.race.watched.score > this.best) this.bestTag.alpha = 0;
  }
}
