import { Container } from '../../adapter';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { Label } from '../ui/label';
import { Plate } from '../ui/plate';
import type { Bird } from './bird';

const NAME_ABOVE = 52;
const POINTER_ABOVE = 74;
/** A name fades out within this distance of a mark in front of it. The pointer also keeps the player's bird clear. */
const ROOM = { across: 110, down: 34, underPointer: 110 };
const FADE_A_FRAME = 0.15;

interface Mark {
  readonly view: Container;
  readonly bird: Bird;
  readonly above: number;
  /** From 0 to 1. */
  shown: number;
  isClear: boolean;
}

function covers(front: Mark, { view }: Mark): boolean {
  const down = view.y - front.view.y;
  const lowest = front.above === POINTER_ABOVE ? ROOM.underPointer : ROOM.down;
  return front.isClear && Math.abs(view.x - front.view.x) < ROOM.across && down > -ROOM.down && down < lowest;
}

/** Who is who: a name over each bird that has one, and among several a pointer over the player's. */
export class BirdMarks extends Container {
  private marks: Mark[] = [];

  constructor(private readonly atlas: Atlas) {
    super();
  }

  /** `birds` are in the order of the race's flights. */
  enter(race: Race<Course> | undefined, birds: readonly Bird[]): void {
    const { atlas } = this;
    for (const child of this.removeChildren()) child.destroy({ children: true });
    this.marks = [];
    const others = race ? [...race.rivals, ...race.company] : [];
    others.forEach(({ name, colour = Colour.ink }, index) => {
      if (!name || !atlas.canWrite(name)) return;
      const label = new Label(atlas, name, { size: 22, colour: Colour.paper, maxWidth: 112 });
      const plate = new Plate(atlas, 'pill', { width: label.textWidth + 24, height: 34, colour });
      this.mark(birds[index], NAME_ABOVE, plate, label);
    });
    if (others.length < 2) return;
    const pointers = [Colour.paper, Colour.vermilion].map((colour, layer) => {
      const pointer = atlas.sprite('icon/play', 0, 0, colour);
      pointer.scale.set(1.05 - 0.35 * layer);
      pointer.angle = 90;
      return pointer;
    });
    this.mark(birds[others.length], POINTER_ABOVE, ...pointers);
  }

  follow(): void {
    const { marks } = this;
    for (let index = marks.length - 1; index >= 0; index--) {
      const mark = marks[index] as Mark;
      const { view, bird, above } = mark;
      view.position.set(bird.x, bird.y - above);
      mark.isClear = bird.alpha > 0;
      for (let front = index + 1; front < marks.length; front++) mark.isClear &&= !covers(marks[front] as Mark, mark);
      mark.shown = Math.max(0, Math.min(1, mark.shown + (mark.isClear ? FADE_A_FRAME : -FADE_A_FRAME)));
      view.alpha = Math.min(mark.shown, 2 * bird.alpha);
    }
  }

  private mark(bird: Bird | undefined, above: number, ...children: Container[]): void {
    if (bird)
      this.marks.push({ view: this.addChild(new Container({ children })), bird, above, shown: 1, isClear: true });
  }
}
