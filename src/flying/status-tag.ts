import { Container } from '../../adapter';
import type { Race } from '../race/race';
import type { Course } from '../rules/course';
import type { Atlas } from '../ui/atlas';
import { Colour } from '../ui/colours';
import { tag } from '../ui/widgets/tags';

/** Says how many birds of a race are left. */
export class StatusTag extends Container {
  private flying = -1;

  constructor(
    private readonly atlas: Atlas,
    private readonly race: Race<Course>,
    private readonly words: (flying: number) => string,
  ) {
    super();
    this.update();
  }

  update(): void {
    const { flying } = this.race;
    if (flying === this.flying) return;
    this.flying = flying;
    this.children[0]?.destroy({ children: true });
    this.addChild(tag(this.atlas, this.words(flying), 0, 0, flying === 1 ? Colour.vermilion : Colour.ink));
  }
}
