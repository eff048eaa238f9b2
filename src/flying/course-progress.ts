import { Container, type Sprite } from '../../adapter';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import { FINISH_SCORE } from '../rules/flight';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { Plate } from '../ui/plate';

/** How far along a course with a finish the player is, and where the rival to beat came down. */
export class CourseProgress extends Container {
  private readonly filled: Sprite;
  private readonly bird: Sprite;

  constructor(
    atlas: Atlas,
    private readonly race: Race<Course>,
    private readonly length: number,
  ) {
    super();
    this.addChild(new Plate(atlas, 'pill', { width: length + 26, height: 26, colour: Colour.ink })).alpha = 0.55;
    this.filled = this.addChild(atlas.fill(Colour.gold));
    this.filled.position.set(-length / 2, -5);
    const best = (race.leader?.score ?? FINISH_SCORE) / FINISH_SCORE;
    if (best < 1) this.addChild(atlas.sprite('fx/spark', length * (best - 0.5), 0, Colour.paper)).scale.set(0.8);
    this.addChild(atlas.sprite('icon/flag', length / 2 + 12, -22, Colour.vermilion)).scale.set(0.8);
    this.bird = this.addChild(atlas.sprite('bird/vermilion/1'));
    this.bird.scale.set(0.5);
    this.update();
  }

  update(): void {
    const flown = this.length * Math.min(1, this.race.watched.progress.distance / this.race.course.length);
    this.filled.setSize(flown, 10);
    this.bird.x = flown - this.length / 2;
  }
}
